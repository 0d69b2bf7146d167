#pragma once

#include <string>

namespace geoelectric {

/// The first sheet with numbers in an XLSX or ODS workbook, given as its bytes, as tab-separated UTF-8.
std::string workbookAsText(std::string& bytes);

}  // namespace geoelectric
