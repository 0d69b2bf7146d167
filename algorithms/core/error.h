#pragma once

#include <stdexcept>
#include <utility>

#include "algorithms/core/concat.h"
#include "algorithms/core/message.h"

namespace geoelectric {

/// Input that cannot be used. The message names the cause, the place and the remedy; what() is its English.
class InputError : public std::runtime_error {
 public:
  explicit InputError(Message message) : std::runtime_error(message.english()), message_(std::move(message)) {}

  const Message& message() const { return message_; }

 private:
  Message message_;
};

}  // namespace geoelectric
