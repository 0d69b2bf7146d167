// The instruments' own files.
#include <cmath>

#include "providers/formats/text/read_issue.h"
#include "tests/support/imported_text.h"
#include "tests/support/processing_test.h"
#include "tests/support/sample_files.h"

namespace geoelectric::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::Pointwise;

void expectSampleSurvey(FileSurvey survey) {
  EXPECT_EQ(survey.electrodes.size(), 6U);
  EXPECT_THAT(positions(survey, 2), ElementsAre(4, 10, 6, 8));
  EXPECT_THAT(survey.column(Column::Resistance), Pointwise(DoubleNear(1e-6), std::vector{2, 4, 5}));
  EXPECT_THAT(survey.column(Column::Ip), Each(DoubleNear(6, 1e-6)));
  EXPECT_THAT(survey.warnings, ElementsAre());
}

std::string instrumentSample(std::string_view name) {
  return std::string(std::ranges::find(kInstrumentSamples, name, &SampleFile::name)->text);
}

TEST(InstrumentReaders, EachGoesByItsOwnHeader) {
  for (const SampleFile& sample : kInstrumentSamples) {
    SCOPED_TRACE(sample.name);
    const std::string text(sample.text);
    std::string upper = text;
    for (char& letter : upper) letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 32) : letter;
    for (const std::string& form : {text, replaced(text, "\n", "\r\n\r\n"), upper, "Messung M\xFCnster\n" + text}) {
      ASSERT_EQ(refusalOf(form), Message()) << form;
      expectSampleSurvey(imported(form));
    }
    if (sample.name != "das" && sample.name != "urf" && sample.name != "geosoft")
      expectSampleSurvey(imported(replaced(text, ".", ",")));
  }
}

TEST(InstrumentReaders, ADamagedRowIsNamedAndAFalseOneNoted) {
  for (const SampleFile& sample : kInstrumentSamples) {
    SCOPED_TRACE(sample.name);
    std::string text(sample.text);
    const std::size_t at = std::min({text.rfind("500.0"), text.rfind("5.0"), text.rfind("0.5 100")});
    const auto line = std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(at), '\n') + 1;
    EXPECT_THAT(refusalOf(text.substr(0, at + 1)), namesLine(line));
    if (text.find("62.832") != std::string::npos) {
      EXPECT_TRUE(imported(replaced(text, "62.832", "92.832")).notes.at(2).excludes);
    }
    text[at + 1] = 'x';
    EXPECT_THAT(refusalOf(text), HasSubstr(concat("line ", line, ":")));
  }
}

TEST(InstrumentReaders, DecaysAreKeptWithTheirTimes) {
  FileSurvey geosoft = imported(instrumentSample("geosoft"));
  EXPECT_THAT(geosoft.ipTimes, ElementsAre(40, 60, 80, 120));
  EXPECT_THAT(geosoft.column(ColumnId::ipWindow(3)), Each(4));
  const std::string captions = "#data_start\n! (Ohms) (Ohms) (Ohms) (Ohms) (Ohms) (Ohms)\n";
  EXPECT_THAT(imported(replaced(instrumentSample("das"), "#data_start\n", captions)).column(ColumnId::ipWindow(1)),
              ElementsAre(5000, 2500, 2000));
  const std::string res2dinv = "T\n2\n1\n1\n0\n11\nChargeability\nmV/V\n3 0.01 0.02 0.02 0.04 1 1\n0 2 100 10 6 4\n0\n";
  EXPECT_THAT(imported(res2dinv).ipTimes, Pointwise(DoubleNear(1e-9), std::vector{10, 30, 50, 90}));
  EXPECT_THAT(imported("A,B,M,N,R,IP1,IP2,IP3\n1,4,2,3,5,9,6,3\n").column(ColumnId::ipWindow(2)), ElementsAre(6));
}

TEST(InstrumentReaders, RemoteElectrodesAndFailedReadings) {
  EXPECT_THAT(positions(imported(replaced(instrumentSample("ares"), "\n0\t3\t", "\n0\tinf\t")), 0),
              ElementsAre(0, -1, 2, 4));
  EXPECT_THAT(positions(imported(replaced(instrumentSample("urf"), "11,14,", "11,0,")), 0), ElementsAre(0, -1, 2, 4));
  EXPECT_THAT(refusalOf(replaced(instrumentSample("urf"), "11,14,", "11,19,")), HasSubstr("electrode 19"));
  EXPECT_TRUE(imported(replaced(instrumentSample("lippmann"), "50.265 6.0 0.4", "- - -")).failures.contains(1));
  EXPECT_TRUE(
      imported(replaced(instrumentSample("ares"), "400.0\t100\t50.265\t10\t1\t6\t4", "Error")).failures.contains(1));
  EXPECT_TRUE(imported(replaced(instrumentSample("ares"), "400.0\t100\t50.265", "0\t0\t0")).failures.contains(1));
  EXPECT_TRUE(
      imported(replaced(instrumentSample("geotom"), "50.265 6 ; 100 400.0 0.1", "0.00 !")).failures.contains(1));
}

TEST(InstrumentReaders, AGeosoftFileMayHoldSeveralLines) {
  const std::string text = instrumentSample("geosoft");
  const FileSurvey survey = readSurveyText(text + replaced(text, "1200", "1300"), SurveyFormat::Detect, {});
  ASSERT_EQ(survey.parts.size(), 2U);
  EXPECT_EQ(survey.parts[1].name, "1300N");
  EXPECT_THAT(survey.parts[1].rows, ElementsAre(3, 4, 5));
}

TEST(InstrumentReaders, SyscalRecordsOfEachLengthAndNoUnknownVersion) {
  for (const int extension : {0, 1, 2, 3})
    expectSampleSurvey(imported(sampleSyscalBinary(static_cast<char>(extension))));
  std::string bytes = sampleSyscalBinary();
  EXPECT_THAT(refusalOf(bytes.substr(0, bytes.size() - 9)), Says(ReadIssue::RecordCutShort, 3));
  for (const int version : {1, 3, 4, 9}) {
    bytes[0] = static_cast<char>(version);
    EXPECT_THAT(refusalOf(bytes), HasSubstr(concat("version 0x8000000", version)));
  }
  bytes[0] = 3;
  expectSampleSurvey(imported(bytes.insert(1029, 768000, '\0')));
  bytes[0] = 4;
  for (const std::size_t record : {3U, 2U, 1U}) bytes.insert(769029 + 304 * record, 4, '\0');
  expectSampleSurvey(imported(bytes.insert(769029, std::string(260, ' ') + std::string("\1\0\3\0abc", 7))));
}

TEST(InstrumentReaders, ATableWithoutHeadingsTakesTheUsersNames) {
  EXPECT_THAT(imported("7 0 6 2 4 200 100\n8 2 8 4 6 400 100\n", {}, {.columns = "-, A, B, M, N, U (mV), I (mA)"})
                  .column(Column::Resistance),
              Pointwise(DoubleNear(1e-9), std::vector{2, 4}));
  EXPECT_THAT(positions(imported("2;1;80\n4;1;90\n", {}, {.columns = "AB/2 MN/2 rhoa"}), 1), ElementsAre(-4, 4, -1, 1));
}

class InstrumentFiles : public ProcessingTest {
 protected:
  void expectRead(const QString& file, std::size_t electrodes, std::size_t count, std::ptrdiff_t failed,
                  const std::map<QString, double>& first) {
    SCOPED_TRACE(file.toStdString());
    const QVariantMap results = run("importsurvey", {{"INPUT", file}});
    const InputLayer readings = read(results["OUTPUT"]);
    EXPECT_EQ(read(results["OUTPUT_ELECTRODES"]).size(), electrodes);
    EXPECT_EQ(readings.size(), count);
    EXPECT_EQ(std::ranges::count(readings.numbers("valid"), 0), failed) << log.warnings;
    for (const auto& [field, value] : first)
      EXPECT_NEAR(readings.numbers(field)[0] / value, 1, 5e-4) << field.toStdString();
  }
};

TEST_F(InstrumentFiles, MadeUpOnesGiveTheirCountsAndFirstReadings) {
  const std::map<QString, double> standard{{"a", 1}, {"b", 4}, {"resistance", 3.1831}, {"rhoa", 100}};
  expectRead(madeUp("08-e4d-survey.srv"), 7, 5, 0, {{"rhoa", 100}, {"error", 0.03}});
  expectRead(madeUp("20-lippmann.tx0"), 7, 5, 0, standard);
  expectRead(madeUp("21-ares.2dm"), 7, 5, 0, {{"rhoa", 100}, {"ip", 0.8}, {"ip_w1", 1.2}});
  expectRead(madeUp("22-das1.Data"), 7, 5, 1, standard);
  expectRead(madeUp("23-geotom.wen"), 7, 5, 1, standard);
  expectRead(madeUp("24-agi.urf"), 7, 5, 0, standard);
  expectRead(madeUp("25-syscal.bin"), 7, 5, 0, standard);
}

TEST_F(InstrumentFiles, RealOnesGiveTheirCountsAndFirstReadings) {
  SKIP_WITHOUT_SHARED_DATA();
  const QString real = shared("field-data/instruments/");
  expectRead(real + "data_normal.bin", 48, 1249, 0, {{"rhoa", 294.5585}, {"ip", 1.5248}, {"ip_w20", 0.807}});
  expectRead(real + "MET19-4-WE.bin", 24, 84, 0, {{"b", 22}, {"rhoa", 17.5035}});
  expectRead(real + "Lippmann_1.tx0", 40, 808, 0, {{"m", 4}, {"rhoa", 42.589}, {"ip", 0.89}});
  expectRead(real + "Lippmann_De_CommaSep.tx0", 100, 1617, 0, {{"rhoa", 141.562}});
  expectRead(real + "ARESII.2dm", 24, 247, 0, {{"a", 2}, {"rhoa", 40.9}});
  expectRead(real + "DAS-1_2D_DC.data", 56, 960, 35, {{"resistance", 344.0836}, {"rhoa", 3242.914}});
  expectRead(real + "LineWenner1.wen", 100, 1617, 33, {{"rhoa", 460.29}});
}

TEST_F(InstrumentFiles, BareNumbersNeedTheirNamesOrASpacing) {
  for (const char* columns : {"A, B, M, N, R", ""}) {
    const QVariantMap results =
        run("importsurvey", {{"INPUT", madeUp("26-no-headings.csv")}, {"SCALE", 5}, {"COLUMNS", columns}});
    EXPECT_THAT(read(results["OUTPUT"]).numbers("rhoa"), Each(DoubleNear(100, 1e-3)));
    EXPECT_EQ(log.warnings.find("COLUMNS") != std::string::npos, *columns == 0);
  }
}

class InstrumentCaseFiles : public ProcessingTest {
 protected:
  QVariantMap importCase(const char* name) { return run("importsurvey", {{"INPUT", madeUp(name)}}); }
};

TEST_F(InstrumentCaseFiles, FlaggedReadingsStayAndAreNotValid) {
  EXPECT_THAT(read(importCase("21c-terrameter-inf.txt")["OUTPUT"]).numbers("valid"), ElementsAre(0, 1, 1, 1, 1));
  EXPECT_THAT(read(importCase("22c-ertlab-borehole-flag.data")["OUTPUT"]).numbers("valid"), ElementsAre(1, 1, 1, 0, 0));
}

TEST_F(InstrumentCaseFiles, ARemoteElectrodeFromTheHeaderHoldsInLaterSteps) {
  const QVariantMap files = importCase("23e-geosoft-remote-in-header.dat");
  const QVariantMap corrected =
      run("terraincorrection", {{"INPUT", files["OUTPUT"]}, {"ELECTRODES", files["OUTPUT_ELECTRODES"]}});
  EXPECT_THAT(read(corrected["OUTPUT"]).numbers("rhoa_corrected"), Each(DoubleNear(100, 1e-3)));
}

TEST_F(InstrumentCaseFiles, FarNoiseCondemnsNoElectrode) {
  const QVariantMap files = importCase("15-far-noise-condemns-electrodes.csv");
  const QVariantMap checked =
      run("checkreadings", {{"INPUT", files["OUTPUT"]}, {"ELECTRODES", files["OUTPUT_ELECTRODES"]}});
  EXPECT_EQ(checked["FLAGGED"].toInt(), 253);
  EXPECT_THAT(log.warnings, ::testing::Not(HasSubstr("of electrode")));
}

TEST_F(ProcessingTest, AnOldWorkbookWithASoundingOnEachSheet) {
  const InputLayer readings =
      read(run("importsurvey", {{"INPUT", GEOELECTRIC_SOURCE_DIR "/tests/data/soundings.xls"}})["OUTPUT"]);
  EXPECT_THAT(readings.numbers("rhoa"),
              Pointwise(DoubleNear(1e-9), std::vector{80.5, 76.25, 66.0, 120.0, 130.5, 140.0}));
  EXPECT_EQ(readings.textsIfPresent("line").back(), "VES 2");
}

}  // namespace
}  // namespace geoelectric::testing
