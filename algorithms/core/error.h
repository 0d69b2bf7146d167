#pragma once

#include <stdexcept>
#include <utility>

#include "algorithms/core/concat.h"
#include "algorithms/core/message.h"

namespace geoelectric {

// OLD STYLE
template <typename... Parts>
std::string message(const Parts&... parts) {
  return concat(parts...);
}

/// Input that cannot be used. The message names the cause, the place and the remedy; what() is its English.
class InputError : public std::runtime_error {
 public:
  explicit InputError(Message message) : std::runtime_error(message.english()), message_(std::move(message)) {}
  // OLD STYLE
  template <typename... Parts>
  explicit InputError(const Parts&... parts) : InputError(verbatim(concat(parts...))) {}

  const Message& message() const { return message_; }

 private:
  Message message_;
};

}  // namespace geoelectric
