#pragma once

#include <algorithm>
#include <string>
#include <type_traits>
#include <vector>

#include <gmock/gmock.h>

#include "algorithms/core/error.h"

namespace geoelectric::testing {

/// A number is matched as a double, unrounded, and anything else as its English text.
template <typename Expected>
bool valueMatches(const Message::Argument& value, const Expected& expected) {
  const auto* whole = std::get_if<std::int64_t>(&value.value);
  const auto* real = std::get_if<Significant>(&value.value);
  if constexpr (std::is_same_v<Expected, std::decay_t<decltype(::testing::_)>>) {
    return true;
  } else if constexpr (std::is_convertible_v<Expected, std::string>) {
    return verbatim(value).english() == expected;
  } else {
    const double number = whole ? static_cast<double>(*whole) : real ? real->value : 0;
    if constexpr (std::is_arithmetic_v<Expected>)
      return (whole || real) && ::testing::Value(number, ::testing::DoubleEq(static_cast<double>(expected)));
    else
      return (whole || real) && ::testing::Value(number, expected);
  }
}

inline std::vector<Message> allOf(const Message& message) {
  return {message};
}
inline std::vector<Message> allOf(const InputError& error) {
  return {error.message()};
}
inline std::vector<Message> allOf(const std::vector<Message>& messages) {
  return messages;
}

MATCHER_P(SaysWhere, isWanted, "has a message with that code and those values") {
  return std::ranges::any_of(allOf(arg),
                             [&](const Message& one) { return std::ranges::any_of(one.parts(), isWanted); });
}

/// Matches a message, an InputError or a vector of messages, if some part has the code and its first values are those
/// given: numbers, texts, matchers of a double, or `_`.
template <typename Code, typename... Values>
auto Says(Code code, Values... values) {
  return SaysWhere([=](const Message* part) {
    [[maybe_unused]] std::size_t next = 0;
    return part->is(code) && part->arguments().size() >= sizeof...(values) &&
           (valueMatches(part->arguments()[next++], values) && ...);
  });
}

/// The message of the InputError that `work` throws; empty if it throws none.
template <typename Work>
Message errorOf(const Work& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.message();
  }
  return {};
}

}  // namespace geoelectric::testing
