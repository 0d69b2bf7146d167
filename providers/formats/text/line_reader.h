#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "algorithms/core/error.h"
#include "algorithms/core/progress.h"
#include "providers/formats/text/words.h"

namespace geoelectric {

/// Walks a text whose lines hold words set apart by blanks, commas or semicolons. Blank lines are passed over, and
/// every failure names its line.
class LineReader {
 public:
  /// Any of `commentMarks` starts a comment that runs to the end of its line.
  LineReader(std::string_view text, std::string_view commentMarks, DecimalMark mark, Progress progress = {});

  /// Moves to the next line with any words; false at the end of the text.
  bool next();
  /// The same, but the end of the text is an error that says what was `expected`.
  void expect(const Message& expected);
  /// The words of the next line, without moving.
  std::vector<std::string_view> peek() const;

  int lineNumber() const { return lineNumber_; }
  /// Without its comment.
  std::string_view line() const { return line_; }
  const std::vector<std::string_view>& words() const { return words_; }
  /// The comment lines between the previous line and this one.
  const std::vector<std::string_view>& commentsAbove() const { return comments_; }

  bool isNumber(std::string_view word) const { return parseNumber(word, mark_).has_value(); }
  /// The line's `index`th word; `what` names it in errors.
  double number(std::size_t index, const Message& what) const;
  /// As number(), but kNoValue for NaN and the like.
  double measurement(std::size_t index, const Message& what) const;
  int integer(std::size_t index, const Message& what, double least, double most) const;
  /// Reads the next line's first word.
  int nextInteger(const Message& what, double least, double most);
  void requireWords(std::size_t least, std::size_t most, const Message& what) const;

  [[noreturn]] void fail(const Message& message) const {
    // "line %1: %2" is taken by survey lines, which are another word in other languages.
    const Message place = msg::tr("line %1", lineNumber_);
    throw InputError(msg::tr("%1: %2", place, message));
  }

 private:
  std::string_view rest_;
  std::size_t size_;
  std::string_view commentMarks_;
  DecimalMark mark_;
  Progress progress_;
  int lineNumber_ = 0;
  std::string_view line_;
  std::vector<std::string_view> words_;
  std::vector<std::string_view> comments_;
};

}  // namespace geoelectric
