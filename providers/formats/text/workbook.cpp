#include "providers/formats/text/workbook.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <memory>
#include <optional>
#include <random>
#include <utility>
#include <vector>

#include <cpl_conv.h>
#include <cpl_string.h>
#include <gdal.h>
#include <ogr_api.h>

#include "algorithms/core/limits.h"
#include "providers/formats/text/headings.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

/// A small archive can unpack to any size, and GDAL holds a whole sheet in memory.
void refuseHugeContent(const std::string& path) {
  const std::string archive = "/vsizip/{" + path + "}/";
  const std::unique_ptr<char*, decltype(&CSLDestroy)> members(VSIReadDirRecursive(archive.c_str()), CSLDestroy);
  double size = 0;
  for (char** member = members.get(); member != nullptr && *member != nullptr; ++member) {
    VSIStatBufL status{};
    if (VSIStatL((archive + *member).c_str(), &status) == 0) size += static_cast<double>(status.st_size);
  }
  requireWithin(size, kMostFileBytes, msg::tr("unpacked bytes"), msg::tr("save the sheet as CSV, or split it by line"));
}

std::string sheetAsText(OGRLayerH sheet) {
  std::string text;
  GIntBig line = 1;
  OGR_L_ResetReading(sheet);
  while (const std::unique_ptr<void, decltype(&OGR_F_Destroy)> row{OGR_L_GetNextFeature(sheet), OGR_F_Destroy}) {
    // Blank rows are kept, so that a message gives the row's number in the sheet.
    for (; line < std::min<GIntBig>(OGR_F_GetFID(row.get()), 1 << 21); ++line) text += '\n';
    for (int i = 0; i < OGR_F_GetFieldCount(row.get()); ++i) {
      std::string cell = OGR_F_IsFieldSetAndNotNull(row.get(), i) ? OGR_F_GetFieldAsString(row.get(), i) : "";
      std::ranges::replace_if(
          cell, [](char letter) { return letter == '\t' || letter == '\n' || letter == '\r'; }, ' ');
      text += (i > 0 ? "\t" : "") + cell;
    }
    requireWithin(static_cast<double>(text.size()), kMostFileBytes, msg::tr("bytes"),
                  msg::tr("split the sheet by line"));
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
    folder_ = std::filesystem::temp_directory_path(error) / concat("geoelectric-", random(), "-", random());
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
    if (!isOwn_)
      throw InputError(msg::tr("the workbook cannot be copied to the temporary folder; save it as XLSX or CSV"));
    const std::u8string text = (folder_ / "copy.xls").u8string();
    return {text.begin(), text.end()};
  }

 private:
  std::filesystem::path folder_;
  bool isOwn_ = false;
};

/// One of GDAL's settings, for this thread and for a while.
class GdalSetting {
 public:
  GdalSetting(std::string name, const char* value) : name_(std::move(name)) {
    if (const char* before = CPLGetThreadLocalConfigOption(name_.c_str(), nullptr)) before_ = before;
    CPLSetThreadLocalConfigOption(name_.c_str(), value);
  }
  ~GdalSetting() { CPLSetThreadLocalConfigOption(name_.c_str(), before_ ? before_->c_str() : nullptr); }
  GdalSetting(const GdalSetting&) = delete;
  GdalSetting& operator=(const GdalSetting&) = delete;

 private:
  std::string name_;
  std::optional<std::string> before_;
};

/// Where the first line that starts a block begins, among the first 60; npos if none does.
std::size_t blockStart(std::string_view text, const LineTest& startsBlock) {
  std::string_view rest = text;
  for (int i = 0; startsBlock && i < 60 && !rest.empty(); ++i) {
    const std::string_view line = takeLine(rest);
    if (startsBlock(line)) return static_cast<std::size_t>(line.data() - text.data());
  }
  return std::string::npos;
}

bool headsElectrodes(std::string_view line) {
  std::vector<Quantity> named;
  for (const std::string_view cell : splitWords(line.substr(0, 4000), "\t"))
    named.push_back(parseHeading(cell).quantity);
  return std::ranges::any_of(std::array{Quantity::A, Quantity::Ax}, [&](Quantity forA) {
    return std::ranges::count(named, forA) > 0 && std::ranges::count(named, ofElectrode(forA, 2)) > 0;
  });
}

/// Rows of several numbers, which a sheet of settings or notes has few of.
bool holdsNumberRows(std::string_view text) {
  int filled = 0;
  int numeric = 0;
  while (filled < 200 && !text.empty()) {
    const std::vector<std::string_view> cells = splitWords(takeLine(text), "\t");
    const auto isNumber = [](std::string_view cell) {
      return parseNumber(trimmed(cell), DecimalMark::Detect).has_value();
    };
    filled += cells.empty() ? 0 : 1;
    numeric += std::ranges::count_if(cells, isNumber) >= 2 ? 1 : 0;
  }
  return 3 * numeric > filled;
}

enum class SheetKind : std::uint8_t { None, Notes, Numbers, Readings };

WorkbookText sheetsAsText(const std::string& path, const std::string& driver, const LineTest& startsBlock) {
  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  const GdalSetting headers("OGR_" + driver + "_HEADERS", "DISABLE");
  const GdalSetting types("OGR_" + driver + "_FIELD_TYPES", "STRING");
  const std::array<const char*, 2> drivers{driver.c_str(), nullptr};
  const std::unique_ptr<void, decltype(&GDALClose)> workbook(
      GDALOpenEx(path.c_str(), GDAL_OF_VECTOR, drivers.data(), nullptr, nullptr), GDALClose);
  if (!workbook && driver == "XLS")
    throw InputError(
        msg::tr("this is no Excel workbook that GDAL can read, or it is damaged or locked; save it as XLSX or CSV"));
  if (!workbook)
    throw InputError(
        msg::tr("this is a ZIP archive or a damaged workbook; unpack it, or save it again as XLSX or CSV"));
  SheetKind best = SheetKind::None;
  std::string first;
  std::string firstName;
  std::string rivals;
  std::string blocks;
  int count = 0;
  for (int i = 0; i < GDALDatasetGetLayerCount(workbook.get()); ++i) {
    OGRLayerH sheet = GDALDatasetGetLayer(workbook.get(), i);
    if (OGR_FD_GetFieldCount(OGR_L_GetLayerDefn(sheet)) < 2 || OGR_L_GetFeatureCount(sheet, TRUE) < 2) continue;
    std::string text = sheetAsText(sheet);
    if (text.find_first_of("0123456789") == std::string::npos) continue;
    const std::size_t start = blockStart(text, startsBlock);
    const bool hasReadings =
        startsBlock && (start != std::string::npos || blockStart(text, headsElectrodes) != std::string::npos);
    const SheetKind kind = hasReadings             ? SheetKind::Readings
                           : holdsNumberRows(text) ? SheetKind::Numbers
                                                   : SheetKind::Notes;
    const bool joins = start != std::string::npos && (count > 0 || best < SheetKind::Readings);
    if (kind > best) {
      best = kind;
      first = text;
      firstName = OGR_L_GetName(sheet);
      rivals.clear();
    } else if (kind == best && kind != SheetKind::Notes && !joins) {
      rivals += concat(rivals.empty() ? "" : ", ", inQuotes(OGR_L_GetName(sheet)));
    }
    if (!joins) continue;
    // Numbers above a later sheet's headings would be taken for rows of the sheet before.
    blocks += (count++ == 0 ? text.substr(0, start) : "") + OGR_L_GetName(sheet) + '\n' + text.substr(start) + '\n';
    requireWithin(static_cast<double>(blocks.size()), kMostFileBytes, msg::tr("bytes"), msg::tr("split the workbook"));
  }
  if (first.empty()) throw InputError(msg::tr("the workbook has no sheet with a table of numbers"));
  return {"\xEF\xBB\xBF" + (count > 1 ? blocks : first),
          rivals.empty() ? Message()
                         : msg::tr("the sheet %1 is read, and not %2; to import another, save it in a file of its own",
                                   inQuotes(firstName), rivals)};
}

}  // namespace

bool isWorkbook(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with(kOldWorkbookMark);
}

WorkbookText readWorkbook(std::string& bytes, const LineTest& startsBlock) {
  if (GDALGetDriverCount() == 0) GDALAllRegister();
  if (bytes.starts_with(kOldWorkbookMark)) return sheetsAsText(WorkbookCopy(bytes).path(), "XLS", startsBlock);
  // GDAL knows a workbook by its extension, which the user's file need not have.
  const bool isOpenDocument = bytes.find("opendocument.spreadsheet") < 200;
  const std::string path = concat("/vsimem/geoelectric-", static_cast<const void*>(bytes.data()), "-",
                                  std::hash<std::string>()(bytes), isOpenDocument ? ".ods" : ".xlsx");
  VSIFCloseL(VSIFileFromMemBuffer(path.c_str(), reinterpret_cast<GByte*>(bytes.data()), bytes.size(), FALSE));
  const std::unique_ptr<const char, decltype(&VSIUnlink)> cleanup(path.c_str(), VSIUnlink);
  refuseHugeContent(path);
  return sheetsAsText(path, isOpenDocument ? "ODS" : "XLSX", startsBlock);
}

}  // namespace geoelectric
