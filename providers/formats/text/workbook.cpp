#include "providers/formats/text/workbook.h"

#include <algorithm>
#include <array>
#include <memory>

#include <cpl_conv.h>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include "algorithms/core/limits.h"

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
  std::string text = "\xEF\xBB\xBF";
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

}  // namespace

std::string workbookAsText(std::string& bytes) {
  if (GDALGetDriverCount() == 0) GDALAllRegister();
  // GDAL knows a workbook by its extension, which the user's file need not have.
  const bool isOpenDocument = bytes.find("opendocument.spreadsheet") < 200;
  const std::string path = message("/vsimem/geoelectric-", static_cast<const void*>(bytes.data()), "-",
                                   std::hash<std::string>()(bytes), isOpenDocument ? ".ods" : ".xlsx");
  VSIFCloseL(VSIFileFromMemBuffer(path.c_str(), reinterpret_cast<GByte*>(bytes.data()), bytes.size(), FALSE));
  const std::unique_ptr<const char, decltype(&VSIUnlink)> cleanup(path.c_str(), VSIUnlink);
  refuseHugeContent(path);

  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  const CPLConfigOptionSetter headers(isOpenDocument ? "OGR_ODS_HEADERS" : "OGR_XLSX_HEADERS", "DISABLE", false);
  const CPLConfigOptionSetter types(isOpenDocument ? "OGR_ODS_FIELD_TYPES" : "OGR_XLSX_FIELD_TYPES", "STRING", false);
  const std::array<const char*, 3> drivers{"XLSX", "ODS", nullptr};
  const GDALDatasetUniquePtr workbook(GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR, drivers.data()));
  if (!workbook)
    throw InputError("this is a ZIP archive or a damaged workbook; unpack it, or save it again as XLSX or CSV");
  for (OGRLayer* sheet : workbook->GetLayers()) {
    if (sheet->GetLayerDefn()->GetFieldCount() < 2 || sheet->GetFeatureCount() < 2) continue;
    if (std::string text = sheetAsText(*sheet); text.find_first_of("0123456789") != std::string::npos) return text;
  }
  throw InputError("the workbook has no sheet with a table of numbers");
}

}  // namespace geoelectric
