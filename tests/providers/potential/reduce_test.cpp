// Field books, through importstations and reducesp.
#include <cmath>

#include "algorithms/potential/reduction/field_book.h"
#include "providers/formats/time_column.h"
#include "providers/processing/survey_parameters.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;

class FieldBooks : public ProcessingTest {
 protected:
  QVariant imported(const QByteArray& text, QVariantMap parameters = {}) {
    parameters["INPUT"] = writeFile("book.csv", text);
    return run("importstations", parameters)["OUTPUT"];
  }
  InputLayer reduced(const QByteArray& text, QVariantMap parameters = {}) {
    parameters["INPUT"] = imported(text);
    return read(run("reducesp", parameters)["OUTPUT"]);
  }
  static auto near(const std::vector<double>& values) {
    return ::testing::Pointwise(::testing::NanSensitiveDoubleNear(1e-6), values);
  }
};

TEST_F(FieldBooks, TheCasesGiveTheirRightValuesAtTheDefaults) {
  const auto book = [&](const QString& name) { return readFile(madeUp(name)); };
  EXPECT_EQ(read(imported(book("13a-sp-base-drift.csv"))).textsIfPresent("time").at(1), "09:10");
  EXPECT_THAT(log.warnings, HasSubstr("rows 1 and 7 show a drift of 12"));
  EXPECT_THAT(reduced(book("13a-sp-base-drift.csv")).numbers("reduced"), near({0, -5, -25, -58, -24, -5, 0}));
  EXPECT_EQ(log.warnings, "");
  EXPECT_THAT(reduced(book("13b-sp-moved-reference.csv")).numbers("reduced"),
              near({0, -10, -30, -30, -55, -20, -20, -5}));
  const InputLayer leapfrog = reduced(book("13c-sp-leapfrog.csv"));
  EXPECT_THAT(leapfrog.numbers("distance"), near({10, 20, 30, 40, 50, 0}));
  EXPECT_THAT(leapfrog.numbers("reduced"), near({-4, -19, -49, -17, -3, 0}));
  EXPECT_NEAR(leapfrog.mapPoints().back().x, 0, 1e-9);

  const QByteArray unknown = book("13d-sp-unknown-headings.csv");
  EXPECT_THAT(failure("importstations", {{"INPUT", writeFile("unknown.csv", unknown)}}),
              HasSubstr("DISTANCE_COLUMN to 1 and Z_COLUMN to 2"));
  EXPECT_THAT(read(imported(unknown, {{"DISTANCE_COLUMN", "1"}, {"Z_COLUMN", "2"}})).zValues(),
              near({100, 101, 102, 103, 104}));
  const InputLayer geosoft = read(imported(book("13e-sp-geosoft.xyz")));
  EXPECT_THAT(geosoft.textsIfPresent("line"), ElementsAre("10", "10", "10", "20", "20"));
  EXPECT_THAT(geosoft.numbers("value"), near({-3, -12, kNoValue, -5, -15}));
}

TEST_F(FieldBooks, OneSurveyWrittenInManyWaysGivesOneResult) {
  for (const char* text : {
           "x,y,time,base,sp\n0,0,0,1,2\n10,0,15,0,-7\n20,0,45,0,-15\n0,0,60,1,6\n",
           "Date;Time;Station;X;Y;SP\n31.05.2024;23:30;Base;;;2\n;23:45;1;10;0;-7\n01.06.2024;00:15;2;20;0;-15\n;00:30;"
           "Base;;;6\n",
           "distance,Time,mV\n0,11:30 AM,0\n10,11:45 AM,-9\n20,12:15 PM,-17\n0,12:30 PM,4\n",
           "distance,time (hhmm),mV\n0,0930,0\n10,0945,-9\n20,1015,-17\n0,1030,4\n",
           "点号,距离,时间,自然电位\n基点,0,2024-05-01T09:30:00,2\n1,10,2024-05-01T09:45:00,-7\n2,20,2024-05-01T10:15:"
           "00,-15\n"
           "基点,0,2024-05-01T10:30:00,6\n",
           "station,base,x,y,sp\nA,A,0,0,0\nB,A,10,0,-10\nC,B,20,0,-10\nB,B,10,0,0\n",
           "station,ref,x,y,I (mA),U (mV)\nA,far,0,0,500,0\nB,,10,0,2000,-20\nC,,20,0,250,-5\nD,,30,0,100,1\n",
       }) {
    const std::vector<double> values = reduced(text).numbers("reduced");
    EXPECT_THAT(std::vector(values.begin(), values.begin() + 3), near({0, -10, -20})) << text;
  }
}

TEST_F(FieldBooks, LinesWithoutCoordinatesDoNotMeet) {
  const QVariant book = imported("line,from,to,dV\nA,0,10,1\nA,10,20,2\nB,0,10,5\nB,10,20,6\n");
  EXPECT_THAT(refusal("reducesp", {{"INPUT", book}}), Says(BookIssue::Unconnected, 2, "rows 1 and 2; rows 3 and 4"));
  EXPECT_THAT(read(run("reducesp", {{"INPUT", book}, {"ALLOW_PARTS", true}})["OUTPUT"]).numbers("reduced"),
              near({1, 3, 5, 11, 0, 0}));
}

TEST_F(FieldBooks, RowsOutOfOrderAreNamedOrSorted) {
  const QByteArray text = "station,distance,time,sp\nBASE,0,9:00,0\nBASE,0,9:40,4\n1,10,9:10,-9\n";
  EXPECT_THAT(refusal("reducesp", {{"INPUT", imported(text)}}), Says(BookIssue::TimesBackwards, "rows 2 and 3"));
  EXPECT_THAT(reduced(text, {{"SORT_BY_TIME", true}}).numbers("reduced"), near({0, 0, -10}));
  EXPECT_THAT(failure("reducesp", {{"INPUT", imported("distance,time,sp\n0,9:00,0\n10,noon,4\n")}}),
              HasSubstr("row 2: \"noon\""));
}

TEST_F(FieldBooks, LaterStepsTakeTheReducedValuesWithTheirRepeatedStations) {
  const auto pole = [](double x, double y) { return 2000 / std::hypot(x - 12, y, 22); };
  for (const int reach : {0, 100}) {
    QString text = "station,x,y,z,time,sp\n";
    int minute = 0;
    const auto note = [&](const QString& name, int x, int y) {
      text += QString("%1,%2,%3,%4,%5,%6\n")
                  .arg(name)
                  .arg(x)
                  .arg(y)
                  .arg(0.001 * x)
                  .arg(minute)
                  .arg(pole(x, y) + 0.3 * minute, 0, 'f', 6);
      ++minute;
    };
    for (int y = -reach; y <= reach; y += 10) {
      note("BASE", -120, -reach);
      for (int x = -120; x <= 120; x += 8) note("", x, y);
    }
    note("BASE", -120, -reach);
    const QVariant stations =
        run("reducesp", {{"INPUT", imported(text.toUtf8())}, {"REPORT", path("book.html")}})["OUTPUT"];
    const char* image = reach > 0 ? "nfgslices" : "nfgsection";
    EXPECT_NEAR(run(image, {{"INPUT", stations}})["FITTED_DEPTH"].toDouble(), 22, 0.2);
    EXPECT_THAT(log.messages, Says(InputIssue::ValueFieldChosen, "reduced"));
    const QVariant corrected =
        run("spterraincorrection", {{"INPUT", stations}, {"GEOMETRY", reach > 0 ? 1 : 0}})["OUTPUT"];
    EXPECT_NEAR(run(image, {{"INPUT", corrected}})["FITTED_DEPTH"].toDouble(), 22, 0.5);
    EXPECT_THAT(log.messages, Says(InputIssue::ValueFieldChosen, "corrected"));
    if (reach == 0) {
      EXPECT_EQ(failure("spthinsheet", {{"INPUT", stations}}), "");
    }
  }
}

TEST(BookTimes, ADateIsReadInTheWayThatMakesTheSurveyShort) {
  const std::vector<std::string> times{"9:00", "9:00"};
  const std::vector<std::int64_t> rows{1, 2};
  for (const std::vector<std::string>& dates : {std::vector<std::string>{"05/01/2024", "05/02/2024"},
                                                {"01/05/24", "02/05/24"},
                                                {"20240229", "20240301"},
                                                {"1", "2"}})
    EXPECT_THAT(readBookTimes(times, dates, rows).values, ElementsAre(9 * 3600, 33 * 3600)) << dates[0];
}

}  // namespace
}  // namespace geoelectric::testing
