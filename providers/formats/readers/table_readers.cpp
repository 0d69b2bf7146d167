// The formats that are tables with headings: Syscal and plain.
#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/book_columns.h"
#include "providers/formats/dates.h"
#include "providers/formats/readers/headed_table.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/numbering.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/read_issue.h"
#include "providers/formats/text/table.h"
#include "providers/formats/time_column.h"

namespace geoelectric {
namespace {

/// The columns of a table that are needed, read in one pass.
class NamedColumns {
 public:
  /// `headings` are the table's, as the format reads them. With `keepUnknown`, other columns of numbers are kept too.
  NamedColumns(const Table& table, std::vector<Heading> headings, bool keepUnknown, const Progress& progress)
      : lengthUnit_(table.lengthUnit()) {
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
                            (quantity >= Quantity::A && quantity < Quantity::Valid && !find(quantity, headings_));
      // The flags have a reader of their own.
      if (quantity == Quantity::Valid) continue;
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

  /// Metres in the unit of a column of positions.
  double unitOf(Quantity quantity) const {
    return heading(quantity)->unit.empty() ? lengthUnit_ : unitFactor(*heading(quantity));
  }

  /// In metres; `otherwise` where there is no such column.
  double length(Quantity quantity, std::size_t row, double otherwise) {
    auto [entry, isNew] = lengths_.try_emplace(quantity);
    if (isNew && heading(quantity)) entry->second = {values(quantity), unitOf(quantity)};
    return entry->second.first ? (*entry->second.first)[row] * entry->second.second : otherwise;
  }

  void moveValuesTo(FileSurvey& survey, double unstatedUnit, const ReadOptions& options) {
    for (std::size_t i = 0; i < headings_.size(); ++i) {
      const Quantity quantity = headings_[i].quantity;
      if (quantity == Quantity::Buried &&
          std::ranges::any_of(values_[i], [](double value) { return std::abs(value) > 0; }))
        throw InputError(
            msg::tr("the column %1 is not zero: this is an underwater or borehole layout; only electrodes on dry "
                    "ground are supported",
                    inQuotes(headings_[i].text)));
      if (quantity < Quantity::A || quantity > Quantity::Nz)
        addValueColumn(survey, headings_[i], std::move(values_[i]), unstatedUnit, options);
    }
  }

 private:
  static const Heading* find(Quantity quantity, const std::vector<Heading>& headings) {
    const auto found = std::ranges::find(headings, quantity, &Heading::quantity);
    return found == headings.end() ? nullptr : &*found;
  }

  double lengthUnit_;
  std::vector<Heading> headings_;
  std::vector<std::vector<double>> values_;
  std::map<Quantity, std::pair<const std::vector<double>*, double>> lengths_;
};

void requireElectrodeColumns(const Table& table, const NamedColumns& columns, Quantity forA) {
  if (columns.heading(forA) && columns.heading(ofElectrode(forA, 2)) &&
      (columns.heading(ofElectrode(forA, 3)) || !columns.heading(ofElectrode(forA, 1))))
    return;
  throw InputError(msg::tr(
      "line %1: the table needs a column for each of the electrodes A, B, M and N, but has %2; add or rename them",
      table.lineOf(0), table.describeColumns()));
}

/// Instruments put a remote electrode at 9999999, 1e38 and the like. `nearest` is the least |x| of the reading.
bool marksRemote(double x, double nearest) {
  x = std::abs(x);
  return (x > 9e6 || x == 9999 || x == 99999 || x == 999999) && nearest < 0.8 * x;
}

/// `forA` is the column of A's position.
void addByPosition(FileSurvey& survey, const Table& table, NamedColumns& columns, Quantity forA) {
  requireElectrodeColumns(table, columns, forA);
  ElectrodeIndex index(survey);
  const std::vector<double>& first = *columns.values(forA);
  const bool mayLackA = 4 * std::ranges::count_if(first, [](double x) { return std::isnan(x); }) >= std::ssize(first);
  if (columns.unitOf(forA) != 1 || !columns.heading(forA)->unit.empty()) survey.planUnit = columns.unitOf(forA);
  for (std::size_t row = 0; row < table.size(); ++row) {
    std::array<double, 4> x{};
    double nearest = kInfinity;
    for (std::size_t i = 0; i < 4; ++i) {
      x[i] = columns.length(ofElectrode(forA, i), row, kNoValue);
      nearest = std::fmin(nearest, std::abs(x[i]));
    }
    if (std::isnan(x[0]) && (!mayLackA || std::isnan(x[1])))
      throw InputError(
          msg::tr("line %1: the position of A is missing; complete or remove the line", table.lineOf(row)));
    std::array<int, 4> own{};
    for (std::size_t i = 0; i < 4; ++i) {
      const double unit = survey.planUnit > 0 ? survey.planUnit : 1;
      own[i] = index.at(marksRemote(std::round(1e3 * x[i] / unit) / 1e3, nearest / unit) ? kNoValue : x[i],
                        columns.length(ofElectrode(Quantity::Ay, i), row, 0),
                        columns.length(ofElectrode(Quantity::Az, i), row, kNoValue));
    }
    survey.readings.push_back({own[0], own[1], own[2], own[3]});
  }
  sortElectrodes(survey);
  survey.alongGround =
      std::ranges::none_of(survey.electrodes, [](const Electrode& electrode) { return std::abs(electrode.z) > 0; });
}

void addByNumber(FileSurvey& survey, const Table& table, NamedColumns& columns, FirstNumber first) {
  requireElectrodeColumns(table, columns, Quantity::A);
  ElectrodeNumbers numbers(table.size());
  for (std::size_t row = 0; row < table.size(); ++row) {
    for (std::size_t i = 0; i < 4; ++i) {
      const std::vector<double>* values = columns.values(ofElectrode(Quantity::A, i));
      const double number = values ? (*values)[row] : kNoValue;
      if (number < -1 || number > kMostElectrodes || number > std::floor(number))
        throw InputError(
            msg::tr("line %1: %2 is not an electrode number from 1 to %3; if it is a position, set ELECTRODE_COLUMNS",
                    table.lineOf(row), number, kMostElectrodes));
      numbers[row][i] = std::isnan(number) ? -1 : static_cast<int>(number);
    }
  }
  survey.electrodes.clear();
  setNumberedReadings(survey, numbers, first);
}

enum class Counting : std::uint8_t { None, FromOne, FromZero };

/// Numbers are whole and rise by one. From 1, a −1, or a 0 for B or N, is remote if it serves many readings.
Counting countingOf(const NamedColumns& columns, std::size_t rows) {
  long step = 0;
  std::optional<long> first;
  bool fromZero = false;
  for (std::size_t i = 0; i < 4; ++i) {
    const std::vector<double>* values = columns.values(ofElectrode(Quantity::A, i));
    if (!values) continue;
    if (!columns.heading(ofElectrode(Quantity::A, i))->unit.empty()) return Counting::None;
    const auto isRemote = [&](double mark) {
      return (i % 2 == 1 || mark != 0) && 4 * static_cast<std::size_t>(std::ranges::count(*values, mark)) >= rows;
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
  survey.remark(byNumber ? msg::tr("A, B, M and N are read as electrode numbers; ELECTRODE_COLUMNS overrides this")
                         : msg::tr("A, B, M and N are read as positions in metres; ELECTRODE_COLUMNS overrides this"));
}

/// The table's headings, as a table of readings means them.
std::vector<Heading> plainHeadings(const Table& table) {
  std::vector<Heading> headings = table.headings();
  const bool hasPositions = table.find(Quantity::Ax).has_value();
  const auto countOf = [&](Quantity quantity) {
    return std::ranges::count(table.headings(), quantity, &Heading::quantity);
  };
  const auto isOnMap = [](const Heading& heading) {
    return heading.name.find("east") != std::string::npos || heading.name.find("north") != std::string::npos;
  };
  const bool hasMap =
      std::ranges::any_of(headings, [&](const Heading& own) { return own.quantity == Quantity::Ax && isOnMap(own); });
  std::vector<Heading*> all;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    Heading& heading = headings[i];
    const Quantity quantity = heading.quantity;
    const bool isSecond = table.find(quantity) != i;
    // A second M or Mx beside the electrode's is the chargeability.
    if ((quantity == Quantity::M && heading.name == "m" && (isSecond || (hasPositions && !table.find(Quantity::A)))) ||
        (heading.name == "mx" && (isSecond || hasMap))) {
      heading.quantity = Quantity::Ip;
    } else if (quantity >= Quantity::Ax && quantity <= Quantity::Ny && hasMap && !isOnMap(heading) &&
               countOf(quantity) > 1) {
      // Map coordinates go before those of a local grid.
      heading.quantity = Quantity::Number;
    } else if (quantity >= Quantity::A && quantity <= Quantity::N &&
               isListedWord(lowerCase(heading.unit), "el no no. nr # id")) {
      heading.unit.clear();
    } else if (heading.name == "r0" && countOf(Quantity::Resistance) > 0 && countOf(Quantity::Resistivity) == 0) {
      heading.quantity = Quantity::Resistivity;
    }
    all.push_back(&heading);
  }
  interpretPs(all);
  return headings;
}

/// A blank means a remote electrode, but one among many is likelier a slip.
void warnOfRarePoles(FileSurvey& survey, const Table& table) {
  for (const auto& [name, member] :
       {std::pair("A", &Quadrupole::a), {"B", &Quadrupole::b}, {"M", &Quadrupole::m}, {"N", &Quadrupole::n}}) {
    const auto count = std::ranges::count(survey.readings, kAtInfinity, member);
    if (count == 0 || 4 * count > std::ssize(survey.readings)) continue;
    const auto first = std::ranges::find(survey.readings, kAtInfinity, member) - survey.readings.begin();
    survey.warn(
        msg::tr("%1 reading(s), first on line %2, have no %3 where most have one; it is taken as remote. If it is only "
                "missing, fill it in",
                count, table.lineOf(first), name));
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

/// When the first reading was taken. The other rows show whether its day or its month comes first.
std::string dateOfTable(const Table& table) {
  const std::vector<std::size_t> columns = dateColumns(table);
  std::vector<std::string> cells;
  for (std::size_t row = 0; row < table.size(); row += table.size() / 100 + 1)
    cells.push_back(dateOfRow(table, columns, row));
  cells.push_back(dateOfRow(table, columns, table.size() - 1));
  const DateColumn dates = readDateColumn(cells);
  return dates.rivals.empty() && !dates.times.front().empty() ? dates.times.front() : cells.front();
}

/// Warns of the columns that may hold something that is needed. `used` are those that are read by other means.
void warnOfUnknownColumns(FileSurvey& survey, const Table& table, const std::vector<Heading>& headings,
                          const std::vector<std::size_t>& used) {
  std::string unused;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    const Heading& heading = headings[column];
    const bool isWindow = survey.find(ColumnId::ipWindow(1)) && heading.name.find_first_of("0123456789") <= 2 &&
                          (heading.name.starts_with("ip") || heading.name.starts_with('m'));
    const bool isCounter = isListedWord(heading.name, "stack stacks stacking cycles rdg dipole channel array elarray");
    if (!heading.text.empty() && heading.quantity == Quantity::Unknown && !isWindow && !isCounter &&
        !table.holdsUnits(column) && std::ranges::count(used, column) == 0)
      unused += (unused.empty() ? "" : ", ") + inQuotes(heading.text);
  }
  if (!unused.empty())
    survey.warn(msg::tr("these columns are not known, and are not used: %1. Those that hold numbers are kept as fields",
                        unused));
}

std::optional<std::size_t> columnNamed(const Table& table, std::string_view name) {
  const auto found =
      std::ranges::find(table.headings(), name, [](const Heading& heading) { return withUnitSplit(heading).name; });
  return found == table.headings().end() ? std::nullopt : std::optional<std::size_t>(found - table.headings().begin());
}

/// Whether the first or the last row calls its array pole-dipole or pole-pole.
bool namesPoleArray(const Table& table) {
  std::optional<std::size_t> column = columnNamed(table, "elarray");
  if (!column) column = columnNamed(table, "array");
  return column && std::ranges::any_of(std::array{std::size_t{0}, table.size() - 1}, [&](std::size_t row) {
           const std::vector<std::string_view> cells = table.cells(row);
           const std::string name = *column < cells.size() ? lowerCase(cells[*column]) : "";
           return std::ranges::count(splitWords(name, " -_"), "pole") > 0;
         });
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
IpWindows syscalWindows(FileSurvey& survey, const Table& table, const Progress& progress) {
  std::vector<std::size_t> gates;
  std::vector<std::size_t> timings;
  for (int i = 1; const std::optional<std::size_t> gate = columnNamed(table, concat("m", i)); ++i) {
    gates.push_back(*gate);
    if (const std::optional<std::size_t> length = columnNamed(table, concat("tm", i))) timings.push_back(*length);
  }
  const std::optional<std::size_t> delay = columnNamed(table, "mdly");
  if (delay) timings.push_back(*delay);
  if (gates.empty() && timings.empty()) return {};
  std::vector<std::size_t> columns = gates;
  columns.insert(columns.end(), timings.begin(), timings.end());
  IpWindows windows{.values = table.numbers(columns, progress)};
  std::size_t changed = table.size();
  for (std::size_t i = gates.size(); i < columns.size(); ++i) {
    const std::vector<double>& times = windows.values[i];
    windows.lengths.push_back(times.front());
    const auto other = std::ranges::find_if(times, [&](double time) { return std::abs(time - times.front()) > 0; });
    changed = std::min(changed, static_cast<std::size_t>(other - times.begin()));
  }
  windows.values.resize(gates.size());
  if (delay) {
    windows.delay = windows.lengths.back();
    windows.lengths.pop_back();
  }
  if (changed < table.size() && survey.find(Column::Ip) && holdsIp(*survey.find(Column::Ip)))
    survey.warn(
        msg::tr("the timing of the IP windows changes on line %1, so the chargeabilities cannot all be compared, and "
                "ip_times holds the first timing; import the readings of each timing on their own",
                table.lineOf(changed))
            .as(ReadIssue::TimingChanges));
  return windows;
}

/// What a Syscal export states beside its values and positions.
void noteSyscalStates(FileSurvey& survey, const Table& table) {
  if (const std::optional<std::size_t> column = columnNamed(table, "overload")) {
    const std::vector<std::string_view> cells = table.texts(*column);
    for (std::size_t row = 0; row < cells.size(); ++row) {
      if (parseNumber(cells[row], DecimalMark::Detect).value_or(0) != 0)
        survey.notes[row] = {Reason::Overload, noteOf(Reason::Overload), false};
    }
    if (!survey.notes.empty())
      survey.warn(
          msg::tr("the instrument reported an overload in %1 reading(s), first on line %2. Each has a note, and stays "
                  "valid; check them",
                  survey.notes.size(), table.lineOf(survey.notes.begin()->first))
              .as(ReadIssue::Overload));
  }
  const std::optional<std::size_t> global = columnNamed(table, "globalxa");
  if (!global) return;
  const std::vector<std::string_view> cells = table.cells(0);
  const double x = table.number(0, cells, *table.find(Quantity::Ax));
  if (const double globalX = table.number(0, cells, *global); globalX != 0 && std::abs(globalX - x) > 0.011)
    survey.warn(
        msg::tr("the file's global coordinates are not used: its first A is at x = %1, and at %2 in those. To use "
                "them, head them xA, xB and so on, in place of the local ones",
                x, globalX));
}

}  // namespace

void addPositionedRows(FileSurvey& survey, const Table& table, std::vector<Heading> headings,
                       const ReadOptions& options) {
  NamedColumns columns(table, std::move(headings), true, options.progress);
  addByPosition(survey, table, columns, Quantity::Ax);
  columns.moveValuesTo(survey, 1, options);
  applyRowFlags(survey, readRowFlags(table));
}

void addInstrumentRows(FileSurvey& survey, const Table& table, const ReadOptions& options) {
  NamedColumns columns(table, instrumentHeadings(table), false, options.progress);
  addByPosition(survey, table, columns, Quantity::Ax);
  columns.moveValuesTo(survey, 1, options);
  survey.date = dateOfTable(table);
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
    if (heading.name == "m")
      heading = {heading.text, heading.name, heading.unit.empty() ? "mV/V" : heading.unit, Quantity::Ip};
  }
  NamedColumns columns(table, std::move(headings), false, options.progress);
  addByPosition(survey, table, columns, Quantity::Ax);
  columns.moveValuesTo(survey, 1e-3, options);
  if (survey.ipUnit.empty()) survey.ipUnit = "mV/V";
  addIpWindows(survey, syscalWindows(survey, table, options.progress));
  survey.namesPoleArray = namesPoleArray(table);
  applyRowFlags(survey, readRowFlags(table));
  noteSyscalStates(survey, table);
  survey.date = dateOfTable(table);
  return survey;
}

FileSurvey readPlainTable(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "table"};
  Table table(text, options.decimalMark);
  if (!options.columns.empty()) table.nameColumns(options.columns);
  if (const std::optional<std::size_t> line = table.find(Quantity::Line)) {
    const auto nameAt = [&](std::size_t row) {
      return *line < table.cells(row).size() ? table.cells(row)[*line] : std::string_view();
    };
    for (std::size_t row = 1; row < table.size(); ++row) {
      if (nameAt(row) != nameAt(0) && !nameAt(row).empty())
        throw InputError(
            msg::tr("line %1: the table holds several survey lines (%2 and %3); save each in a file of its own",
                    table.lineOf(row), nameAt(0), nameAt(row)));
    }
  }
  const std::vector<Heading> headings = plainHeadings(table);
  NamedColumns columns(table, headings, true, options.progress);
  columns.moveValuesTo(survey, 1, options);
  addTableElectrodes(survey, table, columns, options);

  const Heading* voltage = columns.heading(Quantity::Voltage);
  const Heading* current = columns.heading(Quantity::Current);
  const bool hasValue = columns.heading(Quantity::Resistance) || columns.heading(Quantity::Resistivity);
  if (voltage && current && !hasValue) {
    const bool lacksVolts = voltage->unit.empty() && options.voltageUnit == SignalUnit::Detect;
    const bool lacksAmperes = current->unit.empty() && options.currentUnit == SignalUnit::Detect;
    if (lacksVolts != lacksAmperes)
      throw InputError(msg::tr("only one of %1 and %2 has a unit; head them as U (mV) and I (mA), say, or set "
                               "VOLTAGE_UNIT and CURRENT_UNIT",
                               inQuotes(voltage->text), inQuotes(current->text))
                           .as(ReadIssue::OneUnitOnly));
    if (lacksVolts)
      survey.warn(
          msg::tr("the voltage and the current have no units, and are taken as mV and mA, or V and A; otherwise set "
                  "VOLTAGE_UNIT and CURRENT_UNIT"));
    survey.lacksSignalUnits = false;
  }
  if (!hasValue && !(voltage && current))
    throw InputError(
        msg::tr("line %1: the table needs a resistance (R), an apparent resistivity (rhoa), or a voltage and a current "
                "(U, I), but has %2; add or rename them",
                table.lineOf(0), table.describeColumns()));
  warnOfRarePoles(survey, table);
  adoptIpWindows(survey);
  const std::vector<std::size_t> dates = dateColumns(table);
  survey.date = dateOfTable(table);
  for (std::size_t row = 0; row < table.size() && !dates.empty(); ++row)
    survey.readingDates.push_back(dateOfRow(table, dates, row));
  survey.namesPoleArray = namesPoleArray(table);
  RowFlags flags = readRowFlags(table);
  applyRowFlags(survey, flags);
  flags.columns.insert(flags.columns.end(), dates.begin(), dates.end());
  warnOfUnknownColumns(survey, table, headings, flags.columns);
  survey.remark(table.lengthUnitRemark());
  if (table.titleLines() > 0)
    survey.remark(msg::tr("%1 line(s) above the table are taken as its title", table.titleLines()));
  return survey;
}

SurveyReader formatSyscal() {
  return {"Syscal Prosys", readSyscal};
}

SurveyReader formatTable() {
  return {"Table", readPlainTable};
}

}  // namespace geoelectric
