#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/error.h"
#include "algorithms/core/progress.h"
#include "providers/formats/text/headings.h"
#include "providers/formats/text/words.h"

namespace geoelectric {

/// Delimited text as people save it: any separator and decimal mark, quotes, a title above the headings, a row of units
/// below them, comments and blank rows. It points into the text, which must outlive it.
class Table {
 public:
  /// `firstLine` is the number of the text's first line in its file.
  explicit Table(std::string_view text, DecimalMark mark = DecimalMark::Detect, int firstLine = 1);

  /// One for each column; their texts are empty where the table has no headings.
  const std::vector<Heading>& headings() const { return headings_; }
  bool hasHeadings() const { return hasHeadings_; }
  /// Sets the headings from a list such as "A, B, M, N, -, U (mV)", where a dash stands for a column to pass over.
  void nameColumns(std::string_view names);
  /// The first column that holds a quantity.
  std::optional<std::size_t> find(Quantity quantity) const;
  /// A column by its heading or its number from 1. If there is none, the error names `parameter` and lists them.
  std::size_t choose(std::string_view nameOrNumber, std::string_view parameter) const;
  /// The headings, or the number of columns, for a message.
  std::string describeColumns() const;
  /// The lines above the table that are neither headings, comments nor blank.
  int titleLines() const { return titleLines_; }

  std::size_t size() const { return rows_.size(); }
  int lineOf(std::size_t row) const { return rows_[row].line; }
  /// Without quotes and padding. It may be shorter than the headings.
  std::vector<std::string_view> cells(std::size_t row) const;
  bool isNumber(std::string_view cell) const { return parseNumber(cell, mark_).has_value(); }
  /// kNoValue for a blank; any other cell that is not a number is an error that names its line.
  double number(std::size_t row, const std::vector<std::string_view>& cells, std::size_t column) const;
  /// For a program's export, where a row with more or fewer cells than the others is damaged.
  void requireEvenRows() const;
  /// Whole columns, in one pass.
  std::vector<std::vector<double>> numbers(const std::vector<std::size_t>& columns,
                                           const Progress& progress = {}) const;

 private:
  struct Row {
    std::string_view text;
    int line = 0;
  };

  std::size_t findHeadings(const std::vector<Row>& lines);
  void settleDecimalMark();
  /// The cells of a row, with the empty ones at its end.
  std::size_t slots(std::size_t row) const;

  char separator_ = ' ';
  DecimalMark mark_;
  bool hasHeadings_ = false;
  int titleLines_ = 0;
  std::vector<Heading> headings_;
  std::vector<Row> rows_;
};

}  // namespace geoelectric
