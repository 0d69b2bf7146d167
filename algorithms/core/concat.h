#pragma once

#include <locale>
#include <sstream>
#include <string>

namespace geoelectric {

/// Joins its arguments into text for a file or a name. Numbers get six significant digits and a decimal point in every
/// locale. What is said to the user is a Message instead.
template <typename... Parts>
std::string concat(const Parts&... parts) {
  std::ostringstream stream;
  stream.imbue(std::locale::classic());
  (stream << ... << parts);
  return stream.str();
}

}  // namespace geoelectric
