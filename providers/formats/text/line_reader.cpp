#include "providers/formats/text/line_reader.h"

#include <cmath>
#include <utility>

#include "algorithms/core/numbers.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// By a vote of the lines of numbers near the start.
DecimalMark decimalMarkOfLines(std::string_view text) {
  int votes = 0;
  for (text = text.substr(0, 1 << 18); !text.empty();) {
    const std::string_view line = takeLine(text);
    if (line.find_first_not_of("0123456789+-.,eE; \t\"") != std::string_view::npos) continue;
    votes += hasDecimalCommas(line) ? 1 : line.find('.') != std::string_view::npos ? -1 : 0;
  }
  return votes > 0 ? DecimalMark::Comma : DecimalMark::Point;
}

}  // namespace

LineReader::LineReader(std::string_view text, std::string_view commentMarks, DecimalMark mark, Progress progress)
    : rest_(text),
      size_(text.size()),
      commentMarks_(commentMarks),
      mark_(mark == DecimalMark::Detect ? decimalMarkOfLines(text) : mark),
      progress_(std::move(progress)) {}

bool LineReader::next() {
  comments_.clear();
  words_.clear();
  while (words_.empty() && !rest_.empty()) {
    const std::string_view whole = takeLine(rest_);
    if (++lineNumber_ % 4096 == 0) progress_.set(1 - static_cast<double>(rest_.size()) / static_cast<double>(size_));
    line_ = whole.substr(0, whole.find_first_of(commentMarks_));
    words_ = splitWords(line_, mark_ == DecimalMark::Comma ? " \t;\"" : " \t;\",");
    if (words_.empty() && line_.size() < whole.size() && comments_.size() < 1000)
      comments_.push_back(whole.substr(line_.size() + 1));
  }
  return !words_.empty();
}

void LineReader::expect(const Message& expected) {
  if (!next())
    fail(msg::tr("the file ends where %1 should follow; it is cut short, or a count in it is wrong", expected)
             .as(ReadIssue::EndsEarly));
}

std::vector<std::string_view> LineReader::peek() const {
  LineReader ahead = *this;
  ahead.next();
  return ahead.words_;
}

double LineReader::number(std::size_t index, const Message& what) const {
  if (index >= words_.size())
    fail(msg::tr("%1 is missing from %2; complete the line", what, inQuotes(trimmed(line_)))
             .as(ReadIssue::ValueMissing));
  const std::optional<double> value = parseNumber(words_[index], mark_);
  if (!value)
    fail(msg::tr("%1 is %2, which is not a number; correct it, or check FORMAT and DECIMAL_MARK", what,
                 inQuotes(words_[index])));
  return *value;
}

double LineReader::measurement(std::size_t index, const Message& what) const {
  return index < words_.size() && isMissingValue(words_[index]) ? kNoValue : number(index, what);
}

int LineReader::integer(std::size_t index, const Message& what, double least, double most) const {
  const double value = number(index, what);
  if (value != std::floor(value) || value < least || value > most)
    fail(msg::tr("%1 is %2; it must be a whole number from %3 to the limit of %4", what, words_[index],
                 numberText(least), numberText(most))
             .as(ReadIssue::NotWholeInRange));
  return static_cast<int>(value);
}

int LineReader::nextInteger(const Message& what, double least, double most) {
  expect(what);
  return integer(0, what, least, most);
}

void LineReader::requireWords(std::size_t least, std::size_t most, const Message& what) const {
  if (words_.size() < least || words_.size() > most)
    fail(msg::tr("%1 has %2 value(s) where %3 belong; the line is damaged, or a count above it is wrong", what,
                 words_.size(), words_.size() < least ? least : most));
}

}  // namespace geoelectric
