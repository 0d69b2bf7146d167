#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <random>

#ifndef _WIN32
#include <fcntl.h>
#include <unistd.h>
#endif

#include <gdal.h>
#include <gmock/gmock.h>
#include <ogr_api.h>

#include "providers/formats/file_access.h"
#include "providers/formats/text/text_file.h"
#include "tests/support/imported_text.h"

namespace geoelectric::testing {
namespace {

/// A temporary folder with a Chinese name.
class Files : public ::testing::Test {
 protected:
  Files() { std::filesystem::create_directories(folder); }
  ~Files() override {
    std::error_code error;
    std::filesystem::remove_all(folder.parent_path(), error);
  }

  /// As QGIS hands it over: in UTF-8.
  std::string nameOf(const char8_t* file) const {
    const std::u8string name = (folder / file).u8string();
    return {name.begin(), name.end()};
  }
  std::string saved(const char8_t* file, std::string_view bytes) const {
    std::ofstream(folder / file, std::ios::binary) << bytes;
    return nameOf(file);
  }

  const std::filesystem::path folder =
      std::filesystem::temp_directory_path() / concat("geoelectric-", std::random_device()()) / u8"野外 数据";
};

TEST_F(Files, ASurveyIsReadUnderAChineseName) {
  // 电压(mV) and 电流(A) in GBK. In text mode, Windows would drop the carriage returns and stop at the last byte.
  const std::string bytes =
      "A,B,M,N,\xB5\xE7\xD1\xB9(mV),\xB5\xE7\xC1\xF7(A)\r\n1,4,2,3,500,2\r\n2,5,3,4,250,2\r\n\x1A";
  const std::string name = saved(u8"测线①.csv", bytes);
  EXPECT_EQ(readFileBytes(name), bytes);
  EXPECT_THAT(readTextFile(name), ::testing::StartsWith("A,B,M,N,电压(mV),电流(A)\n1,"));
  EXPECT_THAT(imported(readFileBytes(name)).column(Column::Resistance), ::testing::ElementsAre(0.25, 0.125));
}

TEST_F(Files, AWorkbookIsReadUnderAChineseName) {
  GDALAllRegister();
  const std::string name = nameOf(u8"自然电位.xlsx");
  GDALDatasetH workbook = GDALCreate(GDALGetDriverByName("XLSX"), name.c_str(), 0, 0, 0, GDT_Unknown, nullptr);
  ASSERT_NE(workbook, nullptr);
  OGRLayerH sheet = GDALDatasetCreateLayer(workbook, "测线", nullptr, wkbNone, nullptr);
  for (const char* heading : {"点号", "电位"}) {
    OGRFieldDefnH field = OGR_Fld_Create(heading, OFTReal);
    EXPECT_EQ(OGR_L_CreateField(sheet, field, TRUE), OGRERR_NONE);
    OGR_Fld_Destroy(field);
  }
  for (const double station : {1, 2}) {
    OGRFeatureH row = OGR_F_Create(OGR_L_GetLayerDefn(sheet));
    OGR_F_SetFieldDouble(row, 0, station);
    OGR_F_SetFieldDouble(row, 1, -2.5 * station);
    EXPECT_EQ(OGR_L_CreateFeature(sheet, row), OGRERR_NONE);
    OGR_F_Destroy(row);
  }
  GDALClose(workbook);
  EXPECT_EQ(readTextFile(name), "点号\t电位\n1\t-2.5\n2\t-5");
}

TEST_F(Files, AMissingOneIsRefusedAndIsNotHeld) {
  const std::string name = nameOf(u8"没有.dat");
  EXPECT_THAT([&] { readFileBytes(name); },
              ::testing::ThrowsMessage<InputError>(::testing::HasSubstr("cannot be read")));
  EXPECT_FALSE(isHeldElsewhere(name));
}

#ifdef _WIN32
TEST_F(Files, OneIsHeldExactlyWhileWindowsRefusesToMoveIt) {
  const std::string name = saved(u8"结果.gpkg", "older");
  std::error_code error;
  {
    const std::ifstream reader(filePath(name));
    EXPECT_TRUE(isHeldElsewhere(name));
    std::filesystem::rename(filePath(name), folder / "aside", error);
    EXPECT_TRUE(error);
  }
  EXPECT_FALSE(isHeldElsewhere(name));
  EXPECT_EQ(readFileBytes(name), "older");
  std::filesystem::rename(filePath(name), folder / "aside", error);
  EXPECT_FALSE(error);
}
#else
TEST_F(Files, OurOwnLockHoldsOneOnlyForOthersAndSurvivesTheQuestion) {
  const std::string name = saved(u8"结果.gpkg", "older");
  const int descriptor = open(name.c_str(), O_RDWR);
  EXPECT_EXIT(std::_Exit(isHeldElsewhere(name)), ::testing::ExitedWithCode(0), "");
  ASSERT_EQ(lockf(descriptor, F_LOCK, 0), 0);
  EXPECT_FALSE(isHeldElsewhere(name));
  EXPECT_EXIT(std::_Exit(isHeldElsewhere(name)), ::testing::ExitedWithCode(1), "");
  close(descriptor);
}
#endif

}  // namespace
}  // namespace geoelectric::testing
