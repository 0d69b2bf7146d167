#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "algorithms/core/message.h"

namespace geoelectric {

bool isWorkbook(std::string_view bytes);

using LineTest = std::function<bool(std::string_view line)>;

struct WorkbookText {
  std::string text;  ///< Tab-separated UTF-8
  Message warning;   ///< Names the sheets that look as likely as the one read; empty if there are none
};

/// The first sheet with a table of numbers in an XLSX, XLS or ODS workbook, given as its bytes. With `startsBlock` it
/// is a survey: a sheet that heads readings goes first, and where several have a line that `startsBlock`, it is those
/// one below another, each with its name above that line.
WorkbookText readWorkbook(std::string& bytes, const LineTest& startsBlock = {});

inline std::string workbookAsText(std::string& bytes, const LineTest& startsBlock = {}) {
  return readWorkbook(bytes, startsBlock).text;
}

}  // namespace geoelectric
