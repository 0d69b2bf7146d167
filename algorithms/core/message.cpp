#include "algorithms/core/message.h"

#include <iomanip>

#include "algorithms/core/concat.h"

namespace geoelectric {
namespace {

struct ArgumentText {
  std::string operator()(std::int64_t number) const { return std::to_string(number); }
  std::string operator()(Significant number) const { return concat(std::setprecision(number.digits), number.value); }
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(const Message& message) const { return message.text(translate); }

  Message::Translator translate;
};

}  // namespace

Message::Message(const char* source, std::vector<Argument> arguments)
    : source_(source),
      arguments_(arguments.empty() ? nullptr : std::make_shared<const std::vector<Argument>>(std::move(arguments))) {}

const std::vector<Message::Argument>& Message::arguments() const {
  static const std::vector<Argument> kNone;
  return arguments_ ? *arguments_ : kNone;
}

std::string Message::text(Translator translate) const {
  if (empty()) return {};
  const std::string pattern = translate ? translate(source_) : source_;
  const auto value = [&](std::size_t i) { return std::visit(ArgumentText{translate}, arguments()[i].value); };
  std::string result;
  if (isList_) {
    for (std::size_t i = 0; i < arguments().size(); ++i) result += i == 0 ? value(i) : pattern + value(i);
    return result;
  }
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const auto place = static_cast<std::size_t>(pattern[at + 1] - '1');
    if (pattern[at] == '%' && place < arguments().size()) {
      result += value(place);
      ++at;
    } else {
      result += pattern[at];
    }
  }
  return result;
}

Message Message::then(const Message& next) const {
  if (empty() || next.empty()) return empty() ? next : *this;
  return msg::tr("%1; %2", *this, next);
}

Message Message::between(std::vector<Argument> items) const {
  Message result(source_, std::move(items));
  result.isList_ = true;
  return result;
}

std::vector<const Message*> Message::parts() const {
  std::vector<const Message*> result{this};
  for (std::size_t i = 0; i < result.size(); ++i) {
    for (const Argument& argument : result[i]->arguments())
      if (const auto* inner = std::get_if<Message>(&argument.value)) result.push_back(inner);
  }
  return result;
}

Message verbatim(Message::Argument text) {
  return {"%1", {std::move(text)}};
}

Message listOf(std::vector<Message::Argument> items) {
  return items.empty() ? Message() : msg::tr(", ").between(std::move(items));
}

std::ostream& operator<<(std::ostream& stream, const Message& message) {
  return stream << message.english();
}

}  // namespace geoelectric
