#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/error.h"
#include "algorithms/core/message.h"
#include "algorithms/core/progress.h"
#include "providers/formats/text/headings.h"
#include "providers/formats/text/words.h"

namespace geoelectric {

/// Delimited text as people save it: any separator and decimal mark, quotes, a title above the headings, a row of units
/// below them or a column of units beside the values, comments and blank rows. It points into the text, which must
/// outlive it.
class Table {
 public:
  /// `firstLine` is the number of the text's first line in its file.
  explicit Table(std::string_view text, DecimalMark mark = DecimalMark::Detect, int firstLine = 1);
  /// For text whose layout is known: tabs separate, and the first line holds the headings.
  static Table headed(std::string_view text);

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
  Message describeColumns() const;
  /// The lines above the table that are neither headings, comments nor blank.
  int titleLines() const { return titleLines_; }
  /// Takes the units that a title states, for one that was cut off the text.
  void takeTitle(std::string_view title);
  /// Metres in the unit that the title states for lengths; else 1.
  double lengthUnit() const { return lengthUnit_ > 0 ? lengthUnit_ : 1; }
  /// Metres in the unit of a column of x or y, by its heading or else the title; kNoValue if neither states one. The
  /// title does not hold for map coordinates, whose unit is their CRS's.
  double planUnit(std::size_t column) const;
  /// A sentence for the log if the title gives the lengths another unit than metres; else empty.
  Message lengthUnitRemark() const;
  /// Whether a column gives the units of another, whose heading and numbers then have the first of them.
  bool holdsUnits(std::size_t column) const;

  std::size_t size() const { return rows_.size(); }
  int lineOf(std::size_t row) const { return rows_[row].line; }
  /// Without quotes and padding. It may be shorter than the headings.
  std::vector<std::string_view> cells(std::size_t row) const;
  /// One cell of every row.
  std::vector<std::string_view> texts(std::size_t column) const;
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

  /// A column of units, and the one whose units they are.
  struct UnitColumn {
    std::size_t column = 0;
    std::size_t values = 0;
    std::string_view first;
  };

  Table() = default;
  void takeRows(std::string_view text, int firstLine);
  std::size_t findHeadings(const std::vector<Row>& lines);
  void takeUnitRow(const std::vector<std::string_view>& cells);
  /// Settles what a heading alone leaves open.
  void resolveHeadings();
  void findUnitColumns();
  /// The factor from a row's own unit to that of its column's heading.
  double rowUnit(std::size_t row, const std::vector<std::string_view>& cells, const UnitColumn& units) const;
  /// The cells of a row before its free text is fitted.
  std::vector<std::string_view> words(std::size_t row) const;
  void detectDecimalMark();
  /// The cells of a row, with the empty ones at its end.
  std::size_t fieldCount(std::size_t row) const;

  char separator_ = ' ';
  DecimalMark mark_ = DecimalMark::Detect;
  bool hasHeadings_ = false;
  int titleLines_ = 0;
  double lengthUnit_ = 0;
  bool isSpacedProsys_ = false;
  std::vector<UnitColumn> unitColumns_;
  std::vector<Heading> headings_;
  std::vector<Row> rows_;
};

}  // namespace geoelectric
