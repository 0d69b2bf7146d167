// Sounding tables: a row for each spread, and the soundings named in a column, side by side, or one below another.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/sounding_spreads.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/cells.h"
#include "providers/formats/text/read_issue.h"
#include "providers/formats/text/table.h"

namespace geoelectric {
namespace {

/// Goes before a heading that is a number, such as a station's, so that its line is not taken for a row.
constexpr std::string_view kNumberMark = "@";

/// One table of a file.
struct SoundingBlock {
  std::string name;   ///< The line above it, in a file of several
  std::string title;  ///< In lower case
  std::string text;
  int firstLine = 1;
};

std::string markNumbers(std::string_view line) {
  std::string marked(line);
  for (const char separator : std::string_view("\t;|, ")) {
    const std::vector<std::string_view> cells = splitCells(line, separator);
    if (cells.size() < 2) continue;
    for (auto cell = cells.rbegin(); cell != cells.rend(); ++cell) {
      if (parseNumber(*cell, DecimalMark::Detect))
        marked.insert(static_cast<std::size_t>(cell->data() - line.data()), kNumberMark);
    }
    break;
  }
  return marked;
}

std::vector<SoundingBlock> soundingBlocks(std::string_view text, bool isNamedByUser) {
  if (isNamedByUser) return {{.text = std::string(text)}};
  std::vector<SoundingBlock> blocks;
  std::vector<std::string_view> pending;
  std::string title;
  const auto flush = [&] {
    for (const std::string_view line : std::exchange(pending, {})) (blocks.back().text += line) += '\n';
  };
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = takeLine(text);
    const std::vector<std::string_view> words = splitWords(line, " \t,;|\"");
    const auto numbers =
        std::ranges::count_if(words, [](std::string_view word) { return parseNumber(word).has_value(); });
    if ((blocks.empty() ? number <= 60 : numbers + 2 <= std::ssize(words)) && headsSoundings(line)) {
      std::erase_if(pending, [](std::string_view own) { return trimmed(own, " \t,;|\"").empty(); });
      if (blocks.empty() || !pending.empty()) {
        std::string above;
        for (const std::string_view own : pending) above += lowerCase(own) + '\n';
        if (blocks.empty()) title = above.substr(0, 2000);
        // Of several lines above the headings, the last short one is likeliest the name.
        const auto name = std::find_if(pending.rbegin(), pending.rend(),
                                       [](std::string_view own) { return trimmed(own, " \t,;|\"#").size() <= 40; });
        blocks.push_back({name == pending.rend() ? "" : std::string(trimmed(*name, " \t,;|\"#")), title + above});
        pending.clear();
      } else {
        blocks.push_back({"", title});
      }
      requireWithin(static_cast<double>(blocks.size()), kMostElectrodes, msg::tr("or more soundings"),
                    msg::tr("split the file"));
      blocks.back().text = markNumbers(line) + '\n';
      blocks.back().firstLine = number;
      continue;
    }
    pending.push_back(line);
    if (!blocks.empty() && numbers >= 2) flush();
  }
  if (blocks.empty())
    throw InputError(
        msg::tr("no line holds the headings of a sounding table, such as AB/2, MN/2 and rhoa; name them in COLUMNS"));
  flush();
  if (blocks.size() == 1) blocks.front().name.clear();
  return blocks;
}

/// A crew writes MN, or a station's place, only where it changes.
void fillDown(std::vector<double>& values) {
  for (std::size_t row = 1; row < values.size(); ++row) {
    if (std::isnan(values[row])) values[row] = values[row - 1];
  }
}

/// Whether factors rise with the spreads, as geometric ones do. Between two MN they may drop.
bool growsWith(const std::vector<double>& factors, const std::vector<double>& spreads) {
  int votes = 0;
  for (std::size_t row = 1; row < factors.size(); ++row) {
    const double rise = (factors[row] - factors[row - 1]) * (spreads[row] - spreads[row - 1]);
    votes += rise > 0 && factors[row] > 0 ? 1 : rise < 0 || factors[row] < 0 ? -2 : 0;
  }
  return votes >= 0;
}

/// Reads the columns of one table that share a column of spreads.
class SoundingParser {
 public:
  SoundingParser(const Table& table, std::size_t from, std::size_t to, const RowFlags& flags,
                 const ReadOptions& options, FileSurvey& survey)
      : table_(table), flags_(flags), options_(options), survey_(survey) {
    for (std::size_t column = from; column < to; ++column) {
      if (!table.holdsUnits(column) && std::ranges::count(flags.columns, column) == 0)
        columns_.emplace(column, table.headings()[column]);
    }
  }

  void read(const SoundingBlock& block, const std::string& name, ElectrodeIndex& index) {
    SpreadColumns geometry = takeGeometry();
    geometry.title = block.title;
    takePlaces();
    takeValues(geometry.spreads);
    applyRowFlags(values_, flags_);
    for (const Message& warning : values_.warnings) survey_.warn(warning);
    if (!values_.failures.empty())
      survey_.warn(msg::tr("%1 reading(s) are kept but marked not valid: %2", values_.failures.size(),
                           values_.failures.begin()->second.text));
    geometry.factors = statedFactors(values_).values;
    geometry.givesResistivity = values_.find(Column::Rhoa) != nullptr || !stations_.empty();
    // A PS that has nothing to do with the resistances is no evidence of the spreads.
    if (values_.rhoaMayBeSp && !values_.find(Column::K) && !growsWith(geometry.factors, geometry.spreads))
      geometry.factors.clear();
    spreads_ = interpretSpreads(geometry, options_, survey_);
    if (geometry.spreadRole == SoundingRole::WennerA && options_.soundingArray == SoundingArray::Detect)
      requireWenner(geometry);
    if (stations_.empty()) return addRows(name, nullptr, index);
    for (const Station& station : stations_)
      addRows(stations_.size() == 1 ? name
              : name.empty()        ? station.name
                                    : name + ' ' + station.name,
              &station.values, index);
  }

 private:
  struct Station {
    std::string name;
    std::vector<double> values;
  };

  template <typename Predicate>
  std::optional<std::pair<std::size_t, SoundingColumn>> take(const Predicate& isWanted) {
    const auto found = std::ranges::find_if(columns_, [&](const auto& entry) { return isWanted(entry.second); });
    if (found == columns_.end()) return std::nullopt;
    const std::pair<std::size_t, SoundingColumn> taken = *found;
    columns_.erase(found);
    return taken;
  }

  std::vector<double> numbersOf(std::size_t column, double unit = 1) const {
    std::vector<double> values = std::move(table_.numbers({column}, options_.progress).front());
    for (double& value : values) value *= unit;
    return values;
  }

  std::vector<std::string> textsOf(std::size_t column) const {
    const std::vector<std::string_view> texts = table_.texts(column);
    return {texts.begin(), texts.end()};
  }

  SpreadColumns takeGeometry() {
    auto spread = take([](const SoundingColumn& own) { return own.isSpread() && own.role != SoundingRole::WennerA; });
    auto dipole = take([](const SoundingColumn& own) { return own.isDipole(); });
    // Beside AB/2, a is the length of MN.
    auto spacing = take([](const SoundingColumn& own) { return own.role == SoundingRole::WennerA; });
    if (!spread) spread = std::exchange(spacing, std::nullopt);
    if (!spread)
      throw InputError(
          msg::tr("line %1: a sounding table needs a column AB/2, AO or a, but this has %2; rename one, or set COLUMNS",
                  table_.lineOf(0), table_.describeColumns()));
    if (!dipole && spacing) {
      dipole = spacing;
      dipole->second.role = SoundingRole::Mn;
    }
    SpreadColumns geometry{.spreadRole = spread->second.role,
                           .spreads = numbersOf(spread->first, spread->second.metres(table_.lengthUnit()))};
    if (!dipole) return geometry;
    geometry.dipoleRole = dipole->second.role;
    geometry.dipoles = numbersOf(dipole->first, dipole->second.metres(table_.lengthUnit()));
    fillDown(geometry.dipoles);
    return geometry;
  }

  /// Tables of all kinds have a column "a", so its values must bear the sounding out.
  void requireWenner(const SpreadColumns& geometry) const {
    std::vector<double> factors;
    for (std::size_t row = 0; row < table_.size(); ++row) factors.push_back(spreads_.factor(row));
    const Agreement agreement = agreementOf(Rounded::exact(geometry.factors) / Rounded::exact(factors));
    const bool isOneSounding = places_.front().name == places_.back().name && stations_.size() < 2;
    const bool widens = quantile(geometry.spreads, 1) > 1.5 * quantile(geometry.spreads, 0);
    const bool contradicts = !values_.rhoaMayBeSp && 4 * agreement.agreeing < agreement.compared;
    if (table_.size() >= 5 && (contradicts || (isOneSounding && !widens)))
      throw InputError(
          contradicts
              ? msg::tr("the column of spacings suggests a Wenner sounding, but the table's own values contradict "
                        "that. For a line, name the columns of A, B, M and N in COLUMNS; the table has %1. For a "
                        "sounding, set SOUNDING_ARRAY",
                        table_.describeColumns())
                    .as(ReadIssue::NotASounding)
              : msg::tr("the column of spacings suggests a Wenner sounding, but they hardly widen. For a line, name "
                        "the columns of A, B, M and N in COLUMNS; the table has %1. For a sounding, set SOUNDING_ARRAY",
                        table_.describeColumns())
                    .as(ReadIssue::NotASounding));
  }

  std::vector<double> takePlace(std::initializer_list<Quantity> quantities) {
    const auto column =
        take([&](const SoundingColumn& own) { return std::ranges::count(quantities, own.heading.quantity) > 0; });
    if (!column) return std::vector<double>(table_.size(), kNoValue);
    if (column->second.heading.quantity == Quantity::Longitude) survey_.partsInDegrees = true;
    const Heading& heading = column->second.heading;
    if (heading.quantity == Quantity::Longitude || heading.quantity == Quantity::Latitude)
      return numbersOf(column->first);
    if (heading.quantity != Quantity::X && heading.quantity != Quantity::Y)
      return numbersOf(column->first, metresIn(heading, table_.lengthUnit()));
    if (heading.quantity == Quantity::X || planUnitOf(heading) > 0) survey_.planUnit = table_.planUnit(column->first);
    return numbersOf(column->first, survey_.planUnit > 0 ? survey_.planUnit : 1);
  }

  /// Gives each row the name and the place of its sounding.
  void takePlaces() {
    places_.resize(table_.size());
    const std::vector<double> x = takePlace({Quantity::X, Quantity::Longitude});
    const std::vector<double> y = takePlace({Quantity::Y, Quantity::Latitude});
    const std::vector<double> z = takePlace({Quantity::Elevation});
    const std::vector<double> distances = takePlace({Quantity::Distance});
    const auto azimuth = take([](const SoundingColumn& own) { return own.role == SoundingRole::Azimuth; });
    const std::vector<double> azimuths = azimuth ? numbersOf(azimuth->first) : std::vector(x.size(), kNoValue);
    for (std::size_t row = 0; row < x.size(); ++row) {
      const bool isAlong = std::isnan(y[row]) && std::isnan(distances[row]);
      places_[row].place = {.centre = {isAlong ? kNoValue : x[row], y[row], z[row]},
                            .distance = isAlong ? x[row] : distances[row],
                            .azimuth = azimuths[row]};
    }
    bool isNamed = false;
    while (const auto column = take([](const SoundingColumn& own) {
             return own.role == SoundingRole::Station || own.heading.quantity == Quantity::Number ||
                    own.heading.quantity == Quantity::Line;
           })) {
      std::vector<std::string> names = textsOf(column->first);
      for (std::size_t row = 1; row < names.size(); ++row) {
        if (names[row].empty()) names[row] = names[row - 1];
      }
      const std::size_t count = std::set(names.begin(), names.end()).size();
      // A column that counts the rows names nothing, and neither does one line for all.
      if (count == 1 ? isNamed || column->second.heading.quantity == Quantity::Line : 2 * count > names.size())
        continue;
      if (isNamed && column->second.heading.quantity != Quantity::Line && !isLineOnly_) continue;
      isLineOnly_ = !isNamed && (count == 1 || column->second.heading.quantity == Quantity::Line);
      for (std::size_t row = 0; row < names.size(); ++row) places_[row].name += (isNamed ? " " : "") + names[row];
      isNamed = true;
    }
    if (!isNamed) nameByPlace();
  }

  void nameByPlace() {
    std::map<std::string, std::size_t> known;
    std::vector<std::size_t> numbers;
    for (const SurveyPart& part : places_) {
      const SoundingPlace& place = part.place;
      const bool isBlank = std::isnan(place.centre.x) && std::isnan(place.distance) && !numbers.empty();
      const std::string key =
          numberText(place.centre.x) + ' ' + numberText(place.centre.y) + ' ' + numberText(place.distance);
      numbers.push_back(isBlank ? numbers.back() : known.try_emplace(key, known.size() + 1).first->second);
    }
    for (std::size_t row = 0; row < numbers.size() && known.size() > 1; ++row)
      places_[row].name = std::to_string(numbers[row]);
  }

  bool holdsNumbers(std::size_t column) const {
    const std::vector<std::string> cells = textsOf(column);
    const auto numbers = std::ranges::count_if(cells, [&](const std::string& cell) { return table_.isNumber(cell); });
    return 2 * numbers > std::ssize(cells) - std::ranges::count_if(cells, isMissingValue);
  }

  /// R1, R2 … or V1, I1, V2, I2 …, in Ω. Columns such as R1 that do not fall with the spread are stations.
  std::vector<std::vector<double>> takeRepeats(const std::vector<double>& spreads) {
    std::map<Quantity, std::vector<std::vector<double>>> found;
    std::vector<std::size_t> used;
    for (const auto& [column, own] : columns_) {
      if (own.repeated != Quantity::Resistance && own.repeated != Quantity::Voltage &&
          own.repeated != Quantity::Current)
        continue;
      const double unit = unitFactor({own.heading.text, {}, own.heading.unit, own.repeated});
      std::vector<double> values = numbersOf(column, std::isnan(unit) ? 1e-3 : unit);
      if (own.repeated == Quantity::Resistance && own.heading.unit.empty() && falloff(values, spreads) > 0.3) return {};
      found[own.repeated].push_back(std::move(values));
      used.push_back(column);
    }
    std::vector<std::vector<double>> repeats = found[Quantity::Resistance];
    const std::vector<std::vector<double>>& voltages = found[Quantity::Voltage];
    if (repeats.empty() && voltages.size() == found[Quantity::Current].size()) {
      for (std::size_t i = 0; i < voltages.size(); ++i)
        repeats.push_back((Rounded::exact(voltages[i]) / Rounded::exact(found[Quantity::Current][i])).values);
    }
    if (!repeats.empty())
      std::erase_if(columns_, [&](const auto& entry) { return std::ranges::count(used, entry.first); });
    return repeats;
  }

  void addRepeats(const std::vector<std::vector<double>>& repeats) {
    const bool hasOwnMean = values_.find(Column::Resistance) != nullptr;
    for (std::size_t row = 0; row < table_.size(); ++row) {
      std::vector<double> own;
      double sum = 0;
      for (const std::vector<double>& repeat : repeats) {
        if (std::isfinite(repeat[row])) sum += own.emplace_back(repeat[row]);
      }
      const auto count = static_cast<double>(own.size());
      for (double& value : own) value -= sum / count;
      const double scatter = count > 1 ? rootMeanSquare(own) * std::sqrt(count / (count - 1)) : kNoValue;
      if (!hasOwnMean) values_.column(Column::Resistance)[row] = count > 0 ? sum / count : kNoValue;
      const double share = values_.column(Column::StackingError)[row] = std::abs(scatter * count / sum);
      if (share > 0.1 && ++scattered_ <= 10)
        survey_.warn(msg::tr("line %1: the repeats differ by %2 % from their mean; check them", table_.lineOf(row),
                             std::round(100 * share)));
    }
    for (std::size_t i = 0; i < repeats.size(); ++i)
      values_.column(ColumnId::named("resistance_" + std::to_string(i + 1))) = repeats[i];
    survey_.remark(
        msg::tr("each spread has up to %1 repeats; the resistance is their mean, and stacking_error their scatter",
                repeats.size()));
  }

  /// Soundings side by side are numbered, as VES1 and VES2 are. Other words may name quantities that are not known.
  void questionStations() {
    std::string names;
    bool areNumbered = true;
    for (const Station& station : stations_) {
      names += (names.empty() ? "" : ", ") + inQuotes(station.name);
      areNumbered = areNumbered && station.name.find_first_of("0123456789") != std::string::npos;
    }
    const Message reading =
        msg::tr("each of these columns is read as the apparent resistivities of a sounding, in Ωm: %1", names);
    if (areNumbered) return survey_.remark(reading);
    if (stations_.size() > 1 && values_.find(Column::K))
      throw InputError(
          msg::tr("the headings %1 are not known; name the columns in COLUMNS, with U (mV), I (mA), R or rhoa", names));
    survey_.warn(msg::tr("%1. If that is wrong, name the columns in COLUMNS", reading));
  }

  void takeValues(const std::vector<double>& spreads) {
    values_.readings.resize(table_.size());
    std::erase_if(columns_, [&](const auto& entry) {
      return !columnFor(entry.second.heading.quantity) && !holdsNumbers(entry.first);
    });
    std::vector<Heading*> headings;
    for (auto& [column, own] : columns_) headings.push_back(&own.heading);
    interpretPs(headings);
    const std::vector<std::vector<double>> repeats = takeRepeats(spreads);
    const auto countOf = [&](Quantity quantity) {
      return std::ranges::count_if(columns_, [&](const auto& own) { return own.second.heading.quantity == quantity; });
    };
    const bool hasSignal = !repeats.empty() || countOf(Quantity::Resistance) > 0 ||
                           (countOf(Quantity::Voltage) > 0 && countOf(Quantity::Current) > 0);
    const bool isWide = !hasSignal && countOf(Quantity::Resistivity) != 1;
    for (auto& [column, own] : columns_) {
      Heading& heading = own.heading;
      if (heading.quantity == Quantity::M) heading.quantity = Quantity::Ip;
      const bool isInOhmMetres = parseHeading("R (" + heading.unit + ')').quantity == Quantity::Resistivity;
      if (heading.quantity == Quantity::Unknown && isInOhmMetres && !values_.find(Column::Rhoa) && !isWide &&
          countOf(Quantity::Resistivity) == 0)
        heading.quantity = Quantity::Resistivity;
      if (!isWide || (columnFor(heading.quantity) && heading.quantity != Quantity::Resistivity)) {
        addValueColumn(values_, heading, numbersOf(column), 1, options_);
        continue;
      }
      if (own.repeated == Quantity::Ip) {
        stationIp_.push_back(numbersOf(column));
        values_.ipUnit = heading.unit;
        continue;
      }
      std::string name(trimmed(std::string_view{heading.text}.substr(0, heading.text.find_first_of("([")), " @"));
      if (name.empty() || heading.quantity == Quantity::Resistivity) name = std::to_string(stations_.size() + 1);
      const double unit = isInOhmMetres ? unitFactor({heading.text, {}, heading.unit, Quantity::Resistivity}) : 1;
      stations_.push_back({name, numbersOf(column, unit)});
    }
    if (!repeats.empty()) addRepeats(repeats);
    if (isWide && stations_.empty())
      throw InputError(
          msg::tr("line %1: the table needs a resistance (R), an apparent resistivity (rhoa), or a voltage and a "
                  "current (U, I), but has %2; add or rename them",
                  table_.lineOf(0), table_.describeColumns()));
    if (stationIp_.size() != stations_.size() && !stationIp_.empty())
      throw InputError(
          msg::tr("the table has %1 columns of resistivities and %2 of IP; give each sounding one of both, or name the "
                  "soundings in a column \"station\"",
                  stations_.size(), stationIp_.size()));
    if (isWide) questionStations();
    if (values_.lacksSignalUnits && !values_.find(Column::Rhoa) && !values_.find(Column::Resistance))
      survey_.warn(
          msg::tr("the voltage and the current have no units, and are taken as mV and mA, or V and A; otherwise set "
                  "VOLTAGE_UNIT and CURRENT_UNIT"));
    survey_.lacksSignalUnits = survey_.lacksSignalUnits || values_.lacksSignalUnits;
    survey_.rhoaMayBeSp = survey_.rhoaMayBeSp || values_.rhoaMayBeSp;
    if (!values_.ipUnit.empty()) survey_.ipUnit = values_.ipUnit;
    if (values_.errorBasis != ErrorBasis::Unstated) survey_.errorBasis = values_.errorBasis;
  }

  void addRows(const std::string& name, const std::vector<double>* resistivities, ElectrodeIndex& index) {
    std::map<std::string, std::size_t> parts;
    for (std::size_t row = 0; row < table_.size(); ++row) {
      const double outer = spreads_.halfAb[row];
      const double inner = spreads_.halfMn[row];
      const bool isBlank = resistivities ? std::isnan((*resistivities)[row])
                                         : std::ranges::none_of(values_.columns, [&](const ColumnValues& column) {
                                             return std::isfinite(column.values[row]);
                                           });
      // Soundings side by side stop at different spreads.
      if (isBlank && (std::isnan(outer) || stations_.size() > 1)) continue;
      if (!(outer > 0 && inner > 0))
        throw InputError(
            msg::tr("line %1: AB/2 and MN/2 must be positive; complete or remove the line", table_.lineOf(row)));
      const std::string& own = places_[row].name;
      const auto [part, isNew] = parts.try_emplace(own, survey_.parts.size());
      if (isNew)
        survey_.parts.emplace_back(places_[row]).name = concat(name, name.empty() || own.empty() ? "" : " ", own);
      const std::size_t reading = survey_.readings.size();
      survey_.parts[part->second].rows.push_back(reading);
      survey_.addReading(
          {index.at(-outer), spreads_.hasRemote ? kAtInfinity : index.at(outer), index.at(-inner), index.at(inner)});
      for (const ColumnValues& column : values_.columns) survey_.column(column.id).back() = column.values[row];
      if (resistivities) survey_.column(Column::Rhoa).back() = (*resistivities)[row];
      if (!stationIp_.empty()) survey_.column(Column::Ip).back() = stationIp_[station_][row];
      if (values_.failures.contains(row)) survey_.failures[reading] = values_.failures.at(row);
      if (inner < outer) continue;
      const Message defect = noteOf(Reason::MnNotShorter, outer, inner);
      survey_.failures[reading] = {Reason::MnNotShorter, defect};
      if (survey_.failures.size() <= 20)
        survey_.warn(own.empty()
                         ? msg::tr("line %1: %2. The reading is marked not valid; correct the spread",
                                   table_.lineOf(row), defect)
                         : msg::tr("line %1 (sounding %2): %3. The reading is marked not valid; correct the spread",
                                   table_.lineOf(row), own, defect));
    }
    ++station_;
  }

  const Table& table_;
  const RowFlags& flags_;
  const ReadOptions& options_;
  FileSurvey& survey_;
  std::map<std::size_t, SoundingColumn> columns_;  ///< Those not yet used
  std::vector<SurveyPart> places_;                 ///< Of each row
  bool isLineOnly_ = false;                        ///< The names so far are those of lines, and not of soundings
  FileSurvey values_;                              ///< A reading for each row
  std::vector<Station> stations_;                  ///< Resistivities side by side
  std::vector<std::vector<double>> stationIp_;
  std::size_t station_ = 0;
  int scattered_ = 0;
  Spreads spreads_;
};

/// Where the columns begin anew, in a table of soundings side by side with their own spreads; then its width.
std::vector<std::size_t> columnGroups(const Table& table) {
  std::vector<std::size_t> starts{0};
  SoundingRole leading = SoundingRole::Other;
  for (std::size_t i = 0; i < table.headings().size(); ++i) {
    const SoundingColumn column(table.headings()[i]);
    if (!column.isSpread() && !column.isDipole()) continue;
    if (column.role == leading) starts.push_back(i);
    if (leading == SoundingRole::Other) leading = column.role;
  }
  starts.push_back(table.headings().size());
  return starts;
}

FileSurvey readSoundings(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "sounding table", .hasPoleNotation = true, .holdsSoundings = true};
  survey.alongGround = true;
  ElectrodeIndex index(survey);
  std::vector<SoundingBlock> blocks = soundingBlocks(text, !options.columns.empty());
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    SoundingBlock& block = blocks[i];
    if (block.name.empty() && blocks.size() > 1) block.name = std::to_string(i + 1);
    Table table(block.text, options.decimalMark, block.firstLine);
    if (!options.columns.empty()) table.nameColumns(options.columns);
    table.takeTitle(block.title);
    survey.remark(table.lengthUnitRemark());
    const RowFlags flags = readRowFlags(table);
    const std::vector<std::size_t> starts = columnGroups(table);
    for (std::size_t group = 1; group < starts.size(); ++group) {
      const std::string name(trimmed(starts.size() > 2 ? concat(block.name, ' ', group) : block.name));
      SoundingParser(table, starts[group - 1], starts[group], flags, options, survey).read(block, name, index);
    }
  }
  if (!survey.readings.empty() && std::ranges::count_if(survey.failures, [](const auto& failure) {
                                    return failure.second.reason == Reason::MnNotShorter;
                                  }) == std::ssize(survey.readings))
    throw InputError(
        msg::tr("MN is not shorter than AB in any row; check that the headings AB/2 and MN/2 are not swapped"));
  sortElectrodes(survey);
  return survey;
}

}  // namespace

SurveyReader formatSoundings() {
  return {"Sounding table", readSoundings};
}

}  // namespace geoelectric
