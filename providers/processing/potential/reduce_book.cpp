#include "providers/processing/potential/reduce_book.h"

#include <algorithm>
#include <utility>

#include "providers/formats/text/words.h"
#include "providers/formats/time_column.h"

namespace geoelectric {
namespace {

/// One spelling for "R1" and "r1", and for "20", "020" and "20.0".
std::string plainStationName(const std::string& cell) {
  const std::optional<double> number = parseNumber(cell);
  return number ? numberText(*number) : lowerCase(trimmed(cell));
}

bool meansNo(const std::string& cell) {
  static const QStringList kNo{"", "0", "false", "f", "no", "n", "-", "否"};
  return kNo.contains(QString::fromStdString(plainStationName(cell)));
}

bool meansYes(const std::string& cell) {
  static const QStringList kYes{"1", "true", "t", "yes", "y", "x", "是"};
  return kYes.contains(QString::fromStdString(plainStationName(cell)));
}

/// A base field either marks the base readings, or names in every row the base against which it was read.
void readBaseField(const std::vector<std::string>& cells, bool hasReferences, FieldBook& book) {
  if (std::ranges::all_of(cells, meansYes)) return;
  const auto isFlag = [](const std::string& cell) { return meansNo(cell) || meansYes(cell); };
  const bool marks = std::ranges::all_of(cells, isFlag) || 2 * std::ranges::count(cells, "") >= std::ssize(cells);
  // As in a field of the kinds "base" and "station", and unlike one of the places "base" and "S12".
  const bool kinds =
      !marks && std::ranges::any_of(cells, namesABase) && std::ranges::any_of(cells, [](const std::string& cell) {
        return bookRoleOf(cell) == BookRole::Station || lowerCase(cell) == "rover";
      });
  for (std::size_t i = 0; i < cells.size(); ++i) {
    BookRow& row = book.rows[i];
    if (marks || kinds)
      row.base = row.base || (marks ? !meansNo(cells[i]) : namesABase(cells[i]));
    else if (!hasReferences)
      row.reference = cells[i].empty() && i > 0 ? book.rows[i - 1].reference : plainStationName(cells[i]);
  }
}

}  // namespace

BookFields detectBookFields(const QStringList& names, BookFields chosen) {
  for (const QString& name : names) {
    const BookRole role = bookRoleOf(name.toStdString());
    const bool taken = std::ranges::any_of(
        chosen, [&](const auto& entry) { return entry.second.compare(name, Qt::CaseInsensitive) == 0; });
    if (role != BookRole::None && !taken) chosen.try_emplace(role, name);
  }
  return chosen;
}

FieldBook readFieldBook(std::vector<BookRow> rows, const BookFields& fields, Notes& notes,
                        const std::function<std::vector<std::string>(const QString& field)>& cellsOf) {
  using enum BookRole;
  const auto column = [&](BookRole role) {
    return fields.contains(role) ? cellsOf(fields.at(role)) : std::vector<std::string>(rows.size());
  };
  const bool pairs = fields.contains(From);
  const std::vector<std::string> stations = column(fields.contains(To) ? To : Station);
  const std::vector<std::string> references = column(pairs ? From : Reference);
  const std::vector<std::string> loops = column(Loop);
  const std::vector<std::string> bases = column(Base);
  std::vector<std::int64_t> numbers;
  std::ranges::transform(rows, std::back_inserter(numbers), &BookRow::number);
  BookTimes times = readBookTimes(column(Time), column(Date), numbers);
  if (!times.remark.empty()) notes.inform(times.remark);
  if (!times.warning.empty()) notes.warn(times.warning);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    BookRow& row = rows[i];
    row.station = plainStationName(stations[i]);
    // A blank stands for what is written above it, or in a chain of pairs, for the station before.
    row.reference = !references[i].empty() || i == 0 ? plainStationName(references[i])
                    : pairs                          ? rows[i - 1].station
                                                     : rows[i - 1].reference;
    if (!loops[i].empty()) row.line += '/' + loops[i];
    row.time = times.values[i];
    row.day = std::move(times.days[i]);
    row.base = namesABase(stations[i]);
  }
  FieldBook book{std::move(rows), pairs ? BookLayout::Pairs : BookLayout::References, times.clock};
  if (fields.contains(Base)) readBaseField(bases, pairs || fields.contains(Reference), book);
  return book;
}

}  // namespace geoelectric
