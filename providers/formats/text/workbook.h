#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace geoelectric {

bool isWorkbook(std::string_view bytes);

/// The first sheet with numbers in an XLSX, XLS or ODS workbook, given as its bytes, as tab-separated UTF-8. Where
/// several sheets have a line that `startsBlock`, it is those one below another, each with its name above that line.
std::string workbookAsText(std::string& bytes, const std::function<bool(std::string_view line)>& startsBlock = {});

}  // namespace geoelectric
