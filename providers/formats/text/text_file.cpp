#include "providers/formats/text/text_file.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <memory>
#include <string_view>
#include <utility>

#include <cpl_string.h>

#include "algorithms/core/limits.h"
#include "providers/formats/file_access.h"
#include "providers/formats/text/code_page.h"
#include "providers/formats/text/read_issue.h"
#include "providers/formats/text/workbook.h"

namespace geoelectric {
namespace {

using namespace std::string_view_literals;

unsigned byteAt(std::string_view bytes, std::size_t index) {
  return index < bytes.size() ? static_cast<unsigned char>(bytes[index]) : 0;
}

/// GDAL's recoding stops at a zero byte, so it cannot take UTF-16 or UTF-32.
std::string fromWideUnits(std::string_view bytes, std::size_t width, bool bigEndian) {
  std::string text;
  unsigned high = 0;
  for (std::size_t i = 0; i + width <= bytes.size(); i += width) {
    unsigned code = 0;
    for (std::size_t j = 0; j < width; ++j) code = code << 8U | byteAt(bytes, i + (bigEndian ? j : width - 1 - j));
    if (code >= 0xD800 && code < 0xDC00) {
      high = code;
      continue;
    }
    if (code >= 0xDC00 && code < 0xE000) code = high != 0 ? 0x10000 + ((high - 0xD800) << 10U) + code - 0xDC00 : 0xFFFD;
    if (code > 0x10FFFF) code = 0xFFFD;
    high = 0;
    const unsigned tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(std::array{0U, 0xC0U, 0xE0U, 0xF0U}[tail] | code >> 6 * tail);
    for (unsigned j = tail; j > 0; --j) text += static_cast<char>(0x80U | (code >> 6 * (j - 1) & 0x3FU));
  }
  return text;
}

std::string toUtf8(std::string bytes, std::string encoding) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
    return fromWideUnits(bytes, 4, bytes[0] == 0);
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
    return fromWideUnits(bytes, 2, bytes[0] == '\xFE');
  std::array<std::size_t, 2> zeros{};
  const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
  if (std::max(zeros[0], zeros[1]) > sample / 4 && std::min(zeros[0], zeros[1]) <= sample / 50)
    return fromWideUnits(bytes, 2, zeros[0] > zeros[1]);

  bytes.erase(bytes.find_last_not_of('\0') + 1);
  if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
    throw InputError(
        msg::tr(
            "line %1: the file holds binary data, not text; export it as text or XLSX from the instrument's program",
            std::count(bytes.begin(), bytes.begin() + static_cast<std::ptrdiff_t>(zero), '\n') + 1)
            .as(ReadIssue::Binary));
  }
  if ((encoding.empty() || bytes.starts_with("\xEF\xBB\xBF")) && CPLIsUTF8(bytes.c_str(), -1)) return bytes;
  if (encoding.empty()) encoding = guessEncoding(bytes);
  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  const std::unique_ptr<char, decltype(&VSIFree)> text(CPLRecode(bytes.c_str(), encoding.c_str(), CPL_ENC_UTF8),
                                                       VSIFree);
  if (!CPLIsUTF8(text.get(), -1))
    throw InputError(
        msg::tr("the file is not in the encoding \"%1\", or that is unknown; set ENCODING to one such as GBK or CP1252",
                encoding));
  return text.get();
}

/// Works in place: no replacement is longer than what it replaces.
void simplifyMarks(std::string& text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 11> kMarks{{{"\r\r\n", "\n"},
                                                                                  {"\r\n", "\n"},
                                                                                  {"\r", "\n"},
                                                                                  {"\x1A", ""},
                                                                                  {"\uFEFF", ""},
                                                                                  {"\u200B", ""},
                                                                                  {"\u00A0", " "},
                                                                                  {"\u202F", " "},
                                                                                  {"\u3000", " "},
                                                                                  {"\u2212", "-"},
                                                                                  {"\u2013", "-"}}};
  std::size_t written = 0;
  for (std::size_t read = 0; read < text.size();) {
    const unsigned byte = byteAt(text, read);
    // U+FF01 to U+FF5E are the full-width forms of ASCII.
    const unsigned wide = byte == 0xEF ? (byteAt(text, read + 1) & 0x3FU) << 6U | (byteAt(text, read + 2) & 0x3FU) : 0;
    if (wide > 0xF00 && wide <= 0xF5E) {
      text[written++] = static_cast<char>(wide - 0xEE0);
      read += 3;
      continue;
    }
    const std::string_view rest(text.data() + read, text.size() - read);
    const auto mark = byte >= 0x20 && byte < 0xC2 ? kMarks.end() : std::ranges::find_if(kMarks, [&](const auto& entry) {
      return rest.starts_with(entry.first);
    });
    if (mark == kMarks.end()) {
      text[written++] = text[read++];
      continue;
    }
    read += mark->first.size();
    for (const char letter : mark->second) text[written++] = letter;
  }
  text.resize(written);
}

}  // namespace

std::string decodeText(std::string bytes, const std::string& encoding) {
  std::string text = toUtf8(std::move(bytes), encoding);
  simplifyMarks(text);
  if (text.find_first_not_of(" \t\n") == std::string::npos)
    throw InputError(msg::tr("the file is empty; export it again"));
  return text;
}

std::string readFileBytes(const std::string& path) {
  const std::filesystem::path file = filePath(path);
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(file, error);
  // Windows words the error itself in the user's code page, and its condition in English.
  if (error)
    throw InputError(msg::tr("the file cannot be read (%1); check its path", error.default_error_condition().message())
                         .as(ReadIssue::Unreadable));
  requireWithin(static_cast<double>(size), kMostFileBytes, msg::tr("bytes"), msg::tr("split the file by line"));
  std::string bytes(size, '\0');
  if (!std::ifstream(file, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size)))
    throw InputError(msg::tr("the file cannot be read; check its permissions").as(ReadIssue::Unreadable));
  return bytes;
}

std::string textOfFile(std::string bytes, const std::string& encoding) {
  return decodeText(isWorkbook(bytes) ? workbookAsText(bytes) : std::move(bytes), encoding);
}

}  // namespace geoelectric
