#pragma once

#include <any>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace geoelectric {

/// A number in a message, with the significant digits to show. A plain double gets six.
struct Significant {
  double value = 0;
  int digits = 6;
};

/// Something to tell the user: an English template with the places %1 to %9, and the values for them. It becomes text
/// only where it is shown. Make one with msg::tr().
class Message {
 public:
  struct Argument;
  /// Gives a template in another language.
  using Translator = std::string (*)(const char* source);

  /// Says nothing.
  Message() = default;
  Message(const char* source, std::vector<Argument> arguments);

  bool empty() const { return !source_; }
  const std::vector<Argument>& arguments() const;
  /// Only templates are translated, and only they are searched for places: a text among the values stays as it is.
  std::string text(Translator translate) const;
  std::string english() const { return text(nullptr); }
  explicit operator std::string() const { return english(); }

  /// "This; next", or whichever of the two is not empty.
  Message then(const Message& next) const;
  /// A list of the items, with this template between them.
  Message between(std::vector<Argument> items) const;

  /// With a code, by which callers and tests know it. That is a value of any enum, declared beside the sender.
  template <typename Code>
  Message as(Code code) const {
    Message result = *this;
    result.code_ = code;
    return result;
  }
  /// Itself and every message within it, outermost first.
  std::vector<const Message*> parts() const;
  template <typename Code>
  bool is(Code code) const {
    const Code* own = std::any_cast<Code>(&code_);
    return own && *own == code;
  }
  /// The first of parts() that has the code, or null.
  template <typename Code>
  const Message* find(Code code) const {
    for (const Message* part : parts())
      if (part->is(code)) return part;
    return nullptr;
  }

  /// Messages are equal if they read the same.
  bool operator==(const Message& other) const { return english() == other.english(); }

 private:
  const char* source_ = nullptr;
  std::shared_ptr<const std::vector<Argument>> arguments_;
  std::any code_;
  bool isList_ = false;
};

struct Message::Argument {
  Argument(std::integral auto number) : value(static_cast<std::int64_t>(number)) {}
  Argument(double number) : value(Significant{number}) {}
  Argument(Significant number) : value(number) {}
  Argument(char letter) : value(std::string(1, letter)) {}
  Argument(Message message) : value(std::move(message)) {}
  Argument(const std::convertible_to<std::string_view> auto& text) : value(std::in_place_type<std::string>, text) {}
  /// For Qt's strings.
  template <typename Text>
  Argument(const Text& text, decltype(&Text::toStdString) /*unused*/ = nullptr) : value(text.toStdString()) {}
  Argument(bool) = delete;

  std::variant<std::int64_t, Significant, std::string, Message> value;
};

/// A template that has each of the places %1 to %`Count`, and no other; the compiler checks that.
template <std::size_t Count>
struct MessageTemplate {
  consteval MessageTemplate(const char* text) : source(text) {
    unsigned places = 0;
    for (; *text; ++text)
      if (text[0] == '%' && text[1] >= '1' && text[1] <= '9') places |= 1U << (text[1] - '1');
    if (places != (1U << Count) - 1) thePlacesDoNotMatchTheValues();
  }
  static void thePlacesDoNotMatchTheValues() {}

  const char* source;
};

namespace msg {

/// Makes a message: `msg::tr("line %1 has %2 readings", name, count)`. By this name lupdate finds the template, and
/// files it in the context "msg". It misreads a first value that is a string literal or another msg::tr; name that.
template <typename... Values>
Message tr(MessageTemplate<sizeof...(Values)> text, const Values&... values) {
  return {text.source, {Message::Argument(values)...}};
}

}  // namespace msg

/// A text that is not ours to translate, such as a name or a library's error, where a message is wanted.
Message verbatim(Message::Argument text);

/// Names, numbers or messages with commas between them. Empty if there are none.
Message listOf(std::vector<Message::Argument> items);
template <typename Range>
Message listOf(const Range& items) {
  return listOf(std::vector<Message::Argument>(items.begin(), items.end()));
}

/// Writes the English.
std::ostream& operator<<(std::ostream& stream, const Message& message);

}  // namespace geoelectric
