#pragma once

#include <locale>
#include <sstream>
#include <stdexcept>
#include <string>

namespace geoelectric {

/// Joins its arguments into a message. Numbers get six significant digits and a decimal point in every locale.
template <typename... Parts>
std::string message(const Parts&... parts) {
  std::ostringstream stream;
  stream.imbue(std::locale::classic());
  (stream << ... << parts);
  return stream.str();
}

/// Input that cannot be used. The text is shown to the user: it names the cause, the place and the remedy.
class InputError : public std::runtime_error {
 public:
  template <typename... Parts>
  explicit InputError(const Parts&... parts) : std::runtime_error(message(parts...)) {}
};

}  // namespace geoelectric
