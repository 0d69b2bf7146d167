#pragma once

#include <string>

namespace geoelectric {

/// Any text as UTF-8 with LF line ends, and with plain forms of typographic spaces, minus signs and full-width marks.
/// An empty `encoding` is found from a byte-order mark or the content. Throws for binary data.
std::string decodeText(std::string bytes, const std::string& encoding = {});

/// `path` is in UTF-8.
std::string readFileBytes(const std::string& path);

/// A text file as by decodeText, or the first filled sheet of a workbook as tab-separated text.
std::string textOfFile(std::string bytes, const std::string& encoding = {});

inline std::string readTextFile(const std::string& path, const std::string& encoding = {}) {
  return textOfFile(readFileBytes(path), encoding);
}

}  // namespace geoelectric
