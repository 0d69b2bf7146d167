// The formats that are tables with headings: Syscal and plain.
#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/limits.h"
#include "providers/formats/book_columns.h"
#include "providers/formats/dates.h"
#include "providers/formats/readers/headed_table.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/numbering.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/table.h"

namespace geoelectric {
namespace {

/// The columns of a table that are needed, read in one pass.
class NamedColumns {
 public:
  /// `headings` are the table's, as the format reads them. With `keepUnknown`, other columns of numbers are kept too.
  NamedColumns(const Table& table, std::vector<Heading> headings, bool keepUnknown, const Progress& progress) {
    std::vector<std::size_t> columns;
    const auto isNumeric = [&](std::size_t column) {
      for (std::size_t row = 0; row < table.size(); ++row) {
        const std::vector<std::string_view> cells = table.cells(row);
        if (column < cells.size() && !table.isNumber(cells[column]) && !isMissingValue(cells[column])) return false;
      }
      return true;
    };
    for (std::size_t column = 0; column < headings.size(); ++column) {
      const Quantity quantity = headings[column].quantity;
      const bool isNeeded = quantity == Quantity::Buried ||
                            (quantity >= Quantity::A && quantity <= Quantity::Valid && !find(quantity, headings_));
      if (!isNeeded && !(keepUnknown && columns.size() < 80 && isNumeric(column))) continue;
      columns.push_back(column);
      headings_.push_back(std::move(headings[column]));
    }
    values_ = table.numbers(columns, progress);
  }

  const Heading* heading(Quantity quantity) const { return find(quantity, headings_); }
  const std::vector<double>* values(Quantity quantity) const {
    return heading(quantity) ? &values_[heading(quantity) - headings_.data()] : nullptr;
  }

  /// In metres; `otherwise` where there is no such column.
  double length(Quantity quantity, std::size_t row, double otherwise) {
    auto [entry, isNew] = lengths_.try_emplace(quantity);
    if (isNew && heading(quantity)) entry->second = {values(quantity), unitFactor(*heading(quantity))};
    return entry->second.first ? (*entry->second.first)[row] * entry->second.second : otherwise;
  }

  void moveValuesTo(FileSurvey& survey, double unstatedUnit, const ReadOptions& options) {
    for (std::size_t i = 0; i < headings_.size(); ++i) {
      const Quantity quantity = headings_[i].quantity;
      if (quantity == Quantity::Buried &&
          std::ranges::any_of(values_[i], [](double value) { return std::abs(value) > 0; }))
        throw InputError(
            "the column ", inQuotes(headings_[i].text),
            " is not zero: this is an underwater or borehole layout; only electrodes on dry ground are supported");
      if (quantity < Quantity::A || quantity > Quantity::Nz)
        addValueColumn(survey, headings_[i], std::move(values_[i]), unstatedUnit, options);
    }
  }

 private:
  static const Heading* find(Quantity quantity, const std::vector<Heading>& headings) {
    const auto found = std::ranges::find(headings, quantity, &Heading::quantity);
    return found == headings.end() ? nullptr : &*found;
  }

  std::vector<Heading> headings_;
  std::vector<std::vector<double>> values_;
  std::map<Quantity, std::pair<const std::vector<double>*, double>> lengths_;
};

void requireElectrodeColumns(const Table& table, const NamedColumns& columns, Quantity forA) {
  if (columns.heading(forA) && columns.heading(ofElectrode(forA, 2)) &&
      (columns.heading(ofElectrode(forA, 3)) || !columns.heading(ofElectrode(forA, 1))))
    return;
  throw InputError("line ", table.lineOf(0),
                   ": the table needs a column for each of the electrodes A, B, M and N, but has ",
                   table.describeColumns(), "; add or rename them");
}

/// `forA` is the column of A's position.
void addByPosition(FileSurvey& survey, const Table& table, NamedColumns& columns, Quantity forA) {
  requireElectrodeColumns(table, columns, forA);
  ElectrodeIndex index(survey);
  for (std::size_t row = 0; row < table.size(); ++row) {
    std::array<int, 4> own{};
    for (std::size_t i = 0; i < 4; ++i) {
      const double x = columns.length(ofElectrode(forA, i), row, kNoValue);
      const double y = columns.length(ofElectrode(Quantity::Ay, i), row, 0);
      // Instruments put a remote electrode at 9999999, 1e38 and the like.
      const bool isMarker =
          i % 2 == 1 && (std::abs(x) > 9e6 || std::abs(x) == 9999 || std::abs(x) == 99999 || std::abs(x) == 999999) &&
          !(std::abs(x - survey.electrodes[own[0]].x) < 0.2 * std::abs(x));
      if (i == 0 && std::isnan(x))
        throw InputError("line ", table.lineOf(row), ": the position of A is missing; complete or remove the line");
      own[i] = index.at(isMarker ? kNoValue : x, y, columns.length(ofElectrode(Quantity::Az, i), row, kNoValue));
    }
    survey.readings.push_back({own[0], own[1], own[2], own[3]});
  }
  sortElectrodes(survey);
  survey.alongGround =
      std::ranges::none_of(survey.electrodes, [](const FileElectrode& electrode) { return std::abs(electrode.z) > 0; });
}

void addByNumber(FileSurvey& survey, const Table& table, NamedColumns& columns, FirstNumber first) {
  requireElectrodeColumns(table, columns, Quantity::A);
  ElectrodeNumbers numbers(table.size());
  for (std::size_t row = 0; row < table.size(); ++row) {
    for (std::size_t i = 0; i < 4; ++i) {
      const double number = columns.length(ofElectrode(Quantity::A, i), row, kNoValue);
      if (number < -1 || number > kMostElectrodes || number > std::floor(number))
        throw InputError("line ", table.lineOf(row), ": ", number, " is not an electrode number from 1 to ",
                         kMostElectrodes, "; if it is a position, set ELECTRODE_COLUMNS");
      numbers[row][i] = std::isnan(number) ? -1 : static_cast<int>(number);
    }
  }
  survey.electrodes.clear();
  setNumberedReadings(survey, numbers, first);
}

enum class Counting : std::uint8_t { None, FromOne, FromZero };

/// Numbers are whole and rise by one. From 1, a 0 or −1 is a remote B or N, which then serves many readings.
Counting countingOf(const NamedColumns& columns, std::size_t rows) {
  long step = 0;
  std::optional<long> first;
  bool fromZero = false;
  for (std::size_t i = 0; i < 4; ++i) {
    const std::vector<double>* values = columns.values(ofElectrode(Quantity::A, i));
    if (!values) continue;
    if (!columns.heading(ofElectrode(Quantity::A, i))->unit.empty()) return Counting::None;
    const auto isRemote = [&](double mark) {
      return i % 2 == 1 && 4 * static_cast<std::size_t>(std::ranges::count(*values, mark)) >= rows;
    };
    if (isRemote(999) || isRemote(9999)) return Counting::None;
    const double least = isRemote(-1) ? -1 : 0;
    fromZero = fromZero || (std::ranges::count(*values, 0.0) > 0 && !isRemote(0));
    for (const double value : *values) {
      if (std::isnan(value) || value == 0 || value == least) continue;
      if (value < 0 || value > kMostElectrodes || value != std::floor(value)) return Counting::None;
      first = first.value_or(std::lround(value));
      step = std::gcd(step, std::lround(value) - *first);
    }
  }
  return step != 1 ? Counting::None : fromZero ? Counting::FromZero : Counting::FromOne;
}

/// Reads A, B, M and N as numbers or as positions, and says which.
void addTableElectrodes(FileSurvey& survey, const Table& table, NamedColumns& columns, const ReadOptions& options) {
  const bool hasPositions = columns.heading(Quantity::Ax) != nullptr;
  const bool detects = options.electrodeColumns == ElectrodeColumns::Detect;
  const Counting counting = detects && !hasPositions ? countingOf(columns, table.size()) : Counting::None;
  bool byNumber = options.electrodeColumns == ElectrodeColumns::Numbers || counting == Counting::FromOne ||
                  (counting == Counting::FromZero && options.firstNumber != FirstNumber::Detect);
  if (byNumber) {
    addByNumber(survey, table, columns, options.firstNumber);
  } else {
    addByPosition(survey, table, columns, hasPositions ? Quantity::Ax : Quantity::A);
    // 0, 1, 2 … are metres, unless the file's own values rest on another spacing.
    const Agreement agreement = counting == Counting::FromZero ? agreementWithPlaces(survey) : Agreement();
    byNumber = agreement.holdsForMost() && agreement.typical != 1;
    if (byNumber) addByNumber(survey, table, columns, FirstNumber::Zero);
  }
  survey.remark("A, B, M and N are read as ", byNumber ? "electrode numbers" : "positions in metres",
                "; ELECTRODE_COLUMNS overrides this");
}

/// The table's headings, as a table of readings means them. `title` is the text above them, in lower case.
std::vector<Heading> plainHeadings(const Table& table, const std::string& title) {
  std::vector<Heading> headings = table.headings();
  const bool hasOnlyPositions = table.find(Quantity::Ax) && !table.find(Quantity::A);
  const std::vector<std::string_view> words = splitWords(title, " \t\n:=,;\"");
  const bool inFeet = std::ranges::adjacent_find(words, [](std::string_view key, std::string_view value) {
                        return (key == "units" || key == "unit") && (value == "f" || value == "ft" || value == "feet");
                      }) != words.end();
  for (std::size_t i = 0; i < headings.size(); ++i) {
    Heading& heading = headings[i];
    // A second M or Mx beside the electrode's is the chargeability.
    if ((heading.quantity == Quantity::M && hasOnlyPositions) ||
        ((heading.quantity == Quantity::M || heading.name == "mx") && table.find(heading.quantity) != i))
      heading.quantity = Quantity::Ip;
    if (inFeet && heading.unit.empty() && heading.quantity >= Quantity::Ax && heading.quantity <= Quantity::Nz)
      heading.unit = "ft";
  }
  return headings;
}

/// A blank means a remote electrode, but one among many is likelier a slip.
void warnOfRarePoles(FileSurvey& survey, const Table& table) {
  for (const auto& [name, member] : {std::pair("B", &Quadrupole::b), {"N", &Quadrupole::n}}) {
    const auto count = std::ranges::count(survey.readings, kAtInfinity, member);
    if (count == 0 || 4 * count > std::ssize(survey.readings)) continue;
    const auto first = std::ranges::find(survey.readings, kAtInfinity, member) - survey.readings.begin();
    survey.warn(count, " reading(s), first on line ", table.lineOf(first), ", have no ", name,
                " where most have one; it is taken as remote. If it is only missing, fill it in");
  }
}

/// The cells of a row that say when it was measured.
std::string dateOfRow(const Table& table, const std::vector<std::size_t>& columns, std::size_t row) {
  const std::vector<std::string_view> cells = table.cells(row);
  std::string text;
  for (const std::size_t column : columns) {
    if (column < cells.size()) (text += text.empty() ? "" : " ") += cells[column];
  }
  return text;
}

/// The columns of dates and clock times, the date first; none unless they hold a date.
std::vector<std::size_t> dateColumns(const Table& table) {
  std::vector<std::size_t> columns;
  const std::vector<std::string_view> cells = table.cells(0);
  for (const BookRole role : {BookRole::Date, BookRole::Time}) {
    for (std::size_t column = 0; column < std::min(cells.size(), table.headings().size()); ++column) {
      const bool isClock = role == BookRole::Time && cells[column].find(':') != std::string_view::npos;
      if (bookRoleOf(table.headings()[column].text) == role &&
          (columns.empty() ? holdsDate(cells[column]) || (role == BookRole::Date && !timeIn(cells[column]).empty())
                           : isClock))
        columns.push_back(column);
    }
  }
  return columns;
}

/// Instruments give their stacking deviation in per cent, whether or not the heading says so.
std::vector<Heading> instrumentHeadings(const Table& table) {
  table.requireEvenRows();
  std::vector<Heading> headings = table.headings();
  for (Heading& heading : headings) {
    if (heading.quantity == Quantity::Stacking) heading.unit = "%";
    if (heading.quantity == Quantity::Factor) heading.quantity = Quantity::Unknown;
  }
  return headings;
}

/// The columns M1, M2 … of a Syscal export, with the timing of its first row.
IpWindows syscalWindows(const Table& table, const Progress& progress) {
  const std::vector<std::string_view> first = table.cells(0);
  const auto columnOf = [&](const std::string& name) {
    return static_cast<std::size_t>(
        std::ranges::find(table.headings(), name,
                          [](const Heading& heading) {
                            return lowerCase(trimmed(std::string_view{heading.text}.substr(0, heading.text.find('('))));
                          }) -
        table.headings().begin());
  };
  const std::size_t none = table.headings().size();
  IpWindows windows;
  std::vector<std::size_t> columns;
  for (int i = 1; columnOf(message("m", i)) < none; ++i) {
    columns.push_back(columnOf(message("m", i)));
    if (const std::size_t length = columnOf(message("tm", i)); length < none)
      windows.lengths.push_back(table.number(0, first, length));
  }
  if (columnOf("mdly") < none) windows.delay = table.number(0, first, columnOf("mdly"));
  if (!columns.empty()) windows.values = table.numbers(columns, progress);
  return windows;
}

}  // namespace

void addPositionedRows(FileSurvey& survey, const Table& table, std::vector<Heading> headings,
                       const ReadOptions& options) {
  NamedColumns columns(table, std::move(headings), true, options.progress);
  addByPosition(survey, table, columns, Quantity::Ax);
  columns.moveValuesTo(survey, 1, options);
}

void addInstrumentRows(FileSurvey& survey, const Table& table, const ReadOptions& options) {
  NamedColumns columns(table, instrumentHeadings(table), false, options.progress);
  addByPosition(survey, table, columns, Quantity::Ax);
  columns.moveValuesTo(survey, 1, options);
  survey.date = dateOfRow(table, dateColumns(table), 0);
}

std::string guessColumns(std::string_view text, const ReadOptions& options) {
  constexpr const char* kNames = "A, B, M, N, R";
  try {
    Table table(text, options.decimalMark);
    if (table.hasHeadings() || table.headings().size() != 5 || table.lineOf(0) > 1) return {};
    table.nameColumns(kNames);
    NamedColumns columns(table, table.headings(), false, options.progress);
    if (countingOf(columns, table.size()) != Counting::FromOne) return {};
    FileSurvey survey;
    addByNumber(survey, table, columns, FirstNumber::One);
    const std::vector<double>& values = *columns.values(Quantity::Resistance);
    const Rounded resistivities = Rounded::exact(values) * Rounded::exact(factorsAt(survey, filePlaces(survey)));
    return logSpread(resistivities.values) < 0.7 * logSpread(values) ? kNames : "";
  } catch (const InputError&) {
    return {};
  }
}

FileSurvey readSyscal(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "Syscal"};
  const Table table(text, options.decimalMark);
  std::vector<Heading> headings = instrumentHeadings(table);
  for (Heading& heading : headings) {
    if (heading.name == "m") heading = {heading.text, heading.name, "mV/V", Quantity::Ip};
  }
  NamedColumns columns(table, std::move(headings), false, options.progress);
  addByPosition(survey, table, columns, Quantity::Ax);
  columns.moveValuesTo(survey, 1e-3, options);
  survey.ipUnit = "mV/V";
  addIpWindows(survey, syscalWindows(table, options.progress));
  survey.date = dateOfRow(table, dateColumns(table), 0);
  return survey;
}

FileSurvey readPlainTable(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "table"};
  Table table(text, options.decimalMark);
  if (!options.columns.empty()) table.nameColumns(options.columns);
  std::string title;
  for (int line = 1; line < table.lineOf(0); ++line) title += lowerCase(takeLine(text)) + '\n';
  if (const std::optional<std::size_t> line = table.find(Quantity::Line)) {
    const auto nameAt = [&](std::size_t row) {
      return *line < table.cells(row).size() ? table.cells(row)[*line] : std::string_view();
    };
    for (std::size_t row = 1; row < table.size(); ++row) {
      if (nameAt(row) != nameAt(0) && !nameAt(row).empty())
        throw InputError("line ", table.lineOf(row), ": the table holds several survey lines (", nameAt(0), " and ",
                         nameAt(row), "); save each in a file of its own");
    }
  }
  NamedColumns columns(table, plainHeadings(table, title), true, options.progress);
  columns.moveValuesTo(survey, 1, options);
  addTableElectrodes(survey, table, columns, options);

  const Heading* voltage = columns.heading(Quantity::Voltage);
  const Heading* current = columns.heading(Quantity::Current);
  const bool hasValue = columns.heading(Quantity::Resistance) || columns.heading(Quantity::Resistivity);
  if (voltage && current && !hasValue) {
    const bool lacksVolts = voltage->unit.empty() && options.voltageUnit == SignalUnit::Detect;
    const bool lacksAmperes = current->unit.empty() && options.currentUnit == SignalUnit::Detect;
    if (lacksVolts != lacksAmperes)
      throw InputError("only one of ", inQuotes(voltage->text), " and ", inQuotes(current->text),
                       " has a unit; head them as U (mV) and I (mA), say, or set VOLTAGE_UNIT and CURRENT_UNIT");
    if (lacksVolts)
      survey.warn(
          "the voltage and the current have no units, and are taken as mV and mA, or V and A; otherwise set "
          "VOLTAGE_UNIT and CURRENT_UNIT");
    survey.lacksSignalUnits = false;
  }
  if (!hasValue && !(voltage && current))
    throw InputError("line ", table.lineOf(0),
                     ": the table needs a resistance (R), an apparent resistivity (rhoa), or a voltage and a current "
                     "(U, I), but has ",
                     table.describeColumns(), "; add or rename them");
  warnOfRarePoles(survey, table);
  adoptIpWindows(survey);
  const std::vector<std::size_t> dates = dateColumns(table);
  survey.date = dateOfRow(table, dates, 0);
  for (std::size_t row = 0; row < table.size() && !dates.empty(); ++row)
    survey.readingDates.push_back(dateOfRow(table, dates, row));
  std::string unused;
  for (std::size_t column = 0; column < table.headings().size(); ++column) {
    const Heading& heading = table.headings()[column];
    const bool isWindow = survey.find("ip_w1") && heading.name.find_first_of("0123456789") <= 2 &&
                          (heading.name.starts_with("ip") || heading.name.starts_with('m'));
    if (!heading.text.empty() && heading.quantity == Quantity::Unknown && !isWindow &&
        std::ranges::count(dates, column) == 0)
      unused += (unused.empty() ? "" : ", ") + inQuotes(heading.text);
  }
  if (!unused.empty())
    survey.warn("these columns are not known, and are not used: ", unused,
                ". Those that hold numbers are kept as fields");
  if (table.titleLines() > 0) survey.remark(table.titleLines(), " line(s) above the table are taken as its title");
  return survey;
}

SurveyReader formatSyscal() {
  return {"Syscal Prosys", readSyscal};
}

SurveyReader formatTable() {
  return {"Table", readPlainTable};
}

}  // namespace geoelectric
