#include "providers/formats/text/workbook.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <memory>
#include <random>
#include <vector>

#include <cpl_conv.h>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include "algorithms/core/limits.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

/// A small archive can unpack to any size, and GDAL holds a whole sheet in memory.
void refuseHugeContent(const std::string& path) {
  const std::string archive = "/vsizip/{" + path + "}/";
  const CPLStringList members(VSIReadDirRecursive(archive.c_str()));
  double size = 0;
  for (int i = 0; i < members.size(); ++i) {
    VSIStatBufL status{};
    if (VSIStatL((archive + members[i]).c_str(), &status) == 0) size += static_cast<double>(status.st_size);
  }
  requireWithin(size, kMostFileBytes, "unpacked bytes", "save the sheet as CSV, or split it by line");
}

std::string sheetAsText(OGRLayer& sheet) {
  std::string text;
  GIntBig line = 1;
  for (const auto& row : sheet) {
    // Blank rows are kept, so that a message gives the row's number in the sheet.
    for (; line < std::min<GIntBig>(row->GetFID(), 1 << 21); ++line) text += '\n';
    for (int i = 0; i < row->GetFieldCount(); ++i) {
      std::string cell = row->IsFieldSetAndNotNull(i) ? row->GetFieldAsString(i) : "";
      std::ranges::replace_if(
          cell, [](char letter) { return letter == '\t' || letter == '\n' || letter == '\r'; }, ' ');
      text += (i > 0 ? "\t" : "") + cell;
    }
    requireWithin(static_cast<double>(text.size()), kMostFileBytes, "bytes", "split the sheet by line");
  }
  return text;
}

constexpr std::string_view kOldWorkbookMark = "\xD0\xCF\x11\xE0";

/// The library behind GDAL's XLS driver reads only from a real file.
class WorkbookCopy {
 public:
  explicit WorkbookCopy(const std::string& bytes) {
    std::error_code error;
    std::random_device random;
    folder_ = std::filesystem::temp_directory_path(error) / message("geoelectric-", random(), "-", random());
    isOwn_ = !error && std::filesystem::create_directory(folder_, error);
    if (isOwn_) std::filesystem::permissions(folder_, std::filesystem::perms::owner_all, error);
    if (isOwn_) std::ofstream(folder_ / "copy.xls", std::ios::binary) << bytes;
  }
  ~WorkbookCopy() {
    std::error_code error;
    if (isOwn_) std::filesystem::remove_all(folder_, error);
  }
  WorkbookCopy(const WorkbookCopy&) = delete;
  WorkbookCopy& operator=(const WorkbookCopy&) = delete;

  std::string path() const {
    if (!isOwn_) throw InputError("the workbook cannot be copied to the temporary folder; save it as XLSX or CSV");
    const std::u8string text = (folder_ / "copy.xls").u8string();
    return {text.begin(), text.end()};
  }

 private:
  std::filesystem::path folder_;
  bool isOwn_ = false;
};

/// Where the first line that starts a block begins, among the first 60; npos if none does.
std::size_t blockStart(std::string_view text, const std::function<bool(std::string_view)>& startsBlock) {
  std::string_view rest = text;
  for (int i = 0; startsBlock && i < 60 && !rest.empty(); ++i) {
    const std::string_view line = takeLine(rest);
    if (startsBlock(line)) return static_cast<std::size_t>(line.data() - text.data());
  }
  return std::string::npos;
}

std::string sheetsAsText(const std::string& path, const std::string& driver,
                         const std::function<bool(std::string_view)>& startsBlock) {
  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  const CPLConfigOptionSetter headers(("OGR_" + driver + "_HEADERS").c_str(), "DISABLE", false);
  const CPLConfigOptionSetter types(("OGR_" + driver + "_FIELD_TYPES").c_str(), "STRING", false);
  const std::array<const char*, 2> drivers{driver.c_str(), nullptr};
  const GDALDatasetUniquePtr workbook(GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR, drivers.data()));
  if (!workbook && driver == "XLS")
    throw InputError(
        "this is no Excel workbook that GDAL can read, or it is damaged or locked; save it as XLSX or CSV");
  if (!workbook)
    throw InputError("this is a ZIP archive or a damaged workbook; unpack it, or save it again as XLSX or CSV");
  std::string first;
  std::string blocks;
  int count = 0;
  for (OGRLayer* sheet : workbook->GetLayers()) {
    if (sheet->GetLayerDefn()->GetFieldCount() < 2 || sheet->GetFeatureCount() < 2) continue;
    std::string text = sheetAsText(*sheet);
    if (text.find_first_of("0123456789") == std::string::npos) continue;
    const std::size_t start = blockStart(text, startsBlock);
    if (first.empty()) first = text;
    if (start == std::string::npos && count == 0) break;
    if (start == std::string::npos) continue;
    // Numbers above a later sheet's headings would be taken for rows of the sheet before.
    blocks += (count++ == 0 ? text.substr(0, start) : "") + sheet->GetName() + '\n' + text.substr(start) + '\n';
    requireWithin(static_cast<double>(blocks.size()), kMostFileBytes, "bytes", "split the workbook");
  }
  if (first.empty()) throw InputError("the workbook has no sheet with a table of numbers");
  return "\xEF\xBB\xBF" + (count > 1 ? blocks : first);
}

}  // namespace

bool isWorkbook(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with(kOldWorkbookMark);
}

std::string workbookAsText(std::string& bytes, const std::function<bool(std::string_view)>& startsBlock) {
  if (GDALGetDriverCount() == 0) GDALAllRegister();
  if (bytes.starts_with(kOldWorkbookMark)) return sheetsAsText(WorkbookCopy(bytes).path(), "XLS", startsBlock);
  // GDAL knows a workbook by its extension, which the user's file need not have.
  const bool isOpenDocument = bytes.find("opendocument.spreadsheet") < 200;
  const std::string path = message("/vsimem/geoelectric-", static_cast<const void*>(bytes.data()), "-",
                                   std::hash<std::string>()(bytes), isOpenDocument ? ".ods" : ".xlsx");
  VSIFCloseL(VSIFileFromMemBuffer(path.c_str(), reinterpret_cast<GByte*>(bytes.data()), bytes.size(), FALSE));
  const std::unique_ptr<const char, decltype(&VSIUnlink)> cleanup(path.c_str(), VSIUnlink);
  refuseHugeContent(path);
  return sheetsAsText(path, isOpenDocument ? "ODS" : "XLSX", startsBlock);
}

}  // namespace geoelectric
