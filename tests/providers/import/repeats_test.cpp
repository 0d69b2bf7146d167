// Surveys that were repeated: their dates, and what later steps do with them.
#include <QDir>

#include "providers/formats/dates.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::Each;
using ::testing::ElementsAre;

TEST(Dates, AreFoundAsPeopleWriteThem) {
  for (const char* name : {"L1_2017-03-15", "L1_20170315", "15.03.2017 L1", "L1-03-15-2017", "L1 15Mar2017",
                           "L1_2017_3_15", "170315_L1", "L1_2017年3月15日", "L1 March 15, 2017"}) {
    const SurveyDate date = dateSurveys(std::vector<DateSources>{{name}}).front();
    EXPECT_EQ(date.time, "2017-03-15") << name;
    EXPECT_EQ(date.series, "L1") << name;
  }
  EXPECT_EQ(timeIn("2025-10-09_04-00-00"), "2025-10-09T04:00:00");
  EXPECT_EQ(timeIn("20150501_115434"), "2015-05-01T11:54:34");
  EXPECT_EQ(timeIn("8/6/2011 9:43:19 PM"), "2011-08-06T21:43:19");
  for (const char* name : {"MET19-1-WE", "profil01k-rel", "p2_DipolDipol", "line 12345678", "2017-13-45"})
    EXPECT_EQ(timeIn(name), "") << name;
}

TEST(Dates, OneOrderHoldsForAllFiles) {
  EXPECT_EQ(dateSurveys(std::vector<DateSources>{{"a_03-04-2020"}, {"a_03-25-2020"}})[0].time, "2020-03-04");
  EXPECT_EQ(dateSurveys(std::vector<DateSources>{{"a_03-04-2020"}})[0].otherwise, "2020-03-04");
  EXPECT_EQ(dateSurveys(std::vector<DateSources>{{"a_03-04-2020", "", "2020-03-04"}})[0].time, "2020-03-04");
}

class RepeatedSurveys : public ProcessingTest {
 protected:
  /// Wenner readings and their reciprocals, from electrode `first` to 12.
  QString line(const QString& name, double rhoa, int first = 0) const {
    std::string text = "xA,xB,xM,xN,rhoa\n";
    for (int i = 2 * first; i + 6 <= 24; i += 2)
      text += concat(i, ',', i + 6, ',', i + 2, ',', i + 4, ',', rhoa, '\n', i + 2, ',', i + 4, ',', i, ',', i + 6, ',',
                     rhoa, '\n');
    return writeFile(name, QByteArray::fromStdString(text));
  }

  QStringList valuesOf(const QVariantMap& result, const char* field) {
    QStringList names;
    for (const RowGroup& group : groupRows(read(result["OUTPUT"]).textsIfPresent(field))) names << group.name;
    return names;
  }
};

TEST_F(RepeatedSurveys, FieldSetsBecomeOneLine) {
  SKIP_WITHOUT_SHARED_DATA();
  QVariantList mulda;
  for (const QFileInfo& file :
       QDir(shared("field-data/timelapse")).entryInfoList({"Mulda*"}, QDir::Files, QDir::Reversed))
    mulda << file.filePath();
  QVariantMap result = run("importsurveys", {{"FILES", mulda}});
  EXPECT_EQ(valuesOf(result, "line"), QStringList{"MuldaA"});
  EXPECT_EQ(valuesOf(result, "time").join(' '), "2008-05-09 2008-06-10 2008-07-15 2008-08-19 2008-09-16 2008-11-04");
  EXPECT_EQ(read(result["OUTPUT_ELECTRODES"]).size(), 50U);

  result = run("importsurveys", {{"FILES", QVariantList{shared("field-data/timelapse/17031501.csv"),
                                                        shared("field-data/timelapse/17051601.csv")}}});
  EXPECT_EQ(valuesOf(result, "line").size(), 1);
  EXPECT_EQ(valuesOf(result, "time").join(' '), "2017-03-15 2017-05-16");
  EXPECT_EQ(read(result["OUTPUT_ELECTRODES"]).size(), 24U);
}

TEST_F(RepeatedSurveys, OtherLinesStayApartUnlessTheUserJoinsThem) {
  const QVariantList files{line("L1_2020-05-01.csv", 100), line("L2_2020-05-02.csv", 100),
                           line("L1_2020-06-01.csv", 80)};
  EXPECT_EQ(valuesOf(run("importsurveys", {{"FILES", files}}), "line").join(' '), "L1 L2_2020-05-02");
  EXPECT_EQ(valuesOf(run("importsurveys", {{"FILES", files}, {"REPEATS", 1}}), "line").size(), 3);
  EXPECT_EQ(valuesOf(run("importsurveys", {{"FILES", files}, {"REPEATS", 2}}), "line").size(), 1);
  const QVariantList undated{line("x.csv", 100), line("y.csv", 80)};
  EXPECT_EQ(
      valuesOf(run("importsurveys", {{"FILES", undated}, {"REPEATS", 2}, {"TIMES", "2021-02-01, 2021-01-01"}}), "time"),
      (QStringList{"2021-01-01", "2021-02-01"}));
}

TEST_F(RepeatedSurveys, DatesAreCheckedAndExportedApart) {
  const QVariantMap both =
      run("importsurveys", {{"FILES", QVariantList{line("L_2020-05-01.csv", 100, 1), line("L_2020-06-01.csv", 50)}}});
  EXPECT_EQ(read(both["OUTPUT"]).numbers("a").front(), 2);
  QVariantMap inputs{{"INPUT", both["OUTPUT"]}, {"ELECTRODES", both["OUTPUT_ELECTRODES"]}};
  const QVariantMap checked = run("checkreadings", inputs);
  EXPECT_EQ(checked["RECIPROCAL_PAIRS"].toInt(), 19);
  EXPECT_THAT(read(checked["OUTPUT"]).numbers("valid"), Each(1));

  inputs["OUTPUT"] = path("out.dat");
  run("exportsurvey", inputs);
  EXPECT_THAT(log.warnings, HasSubstr("only the readings of 2020-05-01"));
  inputs["TIME"] = "2020-06";
  run("exportsurvey", inputs);
  const InputLayer back = read(run("importsurvey", {{"INPUT", path("out.dat")}})["OUTPUT"]);
  EXPECT_EQ(back.size(), 20U);
  EXPECT_THAT(back.numbers("rhoa"), Each(::testing::DoubleNear(50, 1e-6)));
}

TEST_F(RepeatedSurveys, MergingKeepsTheirTimes) {
  const QVariantMap both =
      run("importsurveys", {{"FILES", QVariantList{line("a_2020-05-01.csv", 100), line("b_2020-06-01.csv", 50)}}});
  const QVariantMap joined = run("mergesurveys", {{"INPUTS", QVariantList{both["OUTPUT"]}},
                                                  {"ELECTRODE_LAYERS", QVariantList{both["OUTPUT_ELECTRODES"]}},
                                                  {"JOIN", 1}});
  EXPECT_EQ(valuesOf(joined, "time").join(' '), "2020-05-01 2020-06-01");
}

TEST_F(RepeatedSurveys, ATableMayHoldAllItsDates) {
  const QString file = writeFile("all.csv",
                                 "date,A,B,M,N,R\n1.5.2020,1,4,2,3,5\n1.5.2020,2,5,3,4,5\n"
                                 "3.6.2020,1,4,2,3,4\n3.6.2020,2,5,3,4,4\n");
  EXPECT_EQ(valuesOf(run("importsurvey", {{"INPUT", file}}), "time").join(' '), "2020-05-01 2020-06-03");
}

}  // namespace
}  // namespace geoelectric::testing
