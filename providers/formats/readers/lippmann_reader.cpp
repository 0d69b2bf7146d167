// Lippmann 4point light files, as GeoTest writes them (.tx0).
#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// GeoTest writes numbers as the computer's locale does, and never groups them.
DecimalMark lippmannMark(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = trimmed(takeLine(text));
    const std::size_t equals = line.find("(m) =");
    if (equals == std::string_view::npos && line.starts_with('*')) continue;
    const std::string_view numbers = equals == std::string_view::npos ? line : line.substr(equals + 5);
    if (hasDecimalCommas(numbers)) return DecimalMark::Comma;
  }
  return DecimalMark::Point;
}

/// The first column is headed "num", or "#" in older files. `line` is in lower case.
bool headsLippmannReadings(std::string_view line) {
  const std::vector<std::string_view> words = splitWords(line, " \t,;*\"");
  return words.size() > 5 && line.find('=') == std::string_view::npos &&
         (words[0] == "num" ||
          (words[0] == "#" && std::ranges::count(words, "a") * std::ranges::count(words, "m") > 0));
}

class LippmannParser {
 public:
  LippmannParser(std::string_view text, const ReadOptions& options)
      : options_(options),
        reader_(
            text, "",
            options.decimalMark == DecimalMark::Detect ? lippmannMark(text.substr(0, 1 << 18)) : options.decimalMark,
            options.progress) {}

  FileSurvey read() {
    readHeader();
    while (reader_.next()) {
      if (!reader_.words()[0].starts_with('*')) {
        readRow();
      } else if (survey_.readings.empty() && units_.empty()) {
        units_.assign(reader_.words().begin() + 1, reader_.words().end());
      }
    }
    finish();
    return std::move(survey_);
  }

 private:
  /// The numbers after the line's "=".
  std::vector<double> settingValues() const {
    std::vector<double> values;
    const std::vector<std::string_view>& words = reader_.words();
    for (auto i = static_cast<std::size_t>(std::ranges::find(words, "=") - words.begin()) + 1; i < words.size(); ++i)
      values.push_back(reader_.number(i, msg::tr("a setting")));
    if (values.empty()) reader_.fail(msg::tr("the setting has no value; complete the line"));
    return values;
  }

  void readHeader() {
    bool areRemote = false;
    for (reader_.expect(msg::tr("the line \"* num A B M N …\""));;
         reader_.expect(msg::tr("the line \"* num A B M N …\""))) {
      const std::string line = lowerCase(trimmed(reader_.line(), " \t*\""));
      if (headsLippmannReadings(line)) break;
      if (line.starts_with("remote electrode positions")) areRemote = true;
      if (line.starts_with("electrode separation (m)")) spacing_ = settingValues().front();
      if (line.starts_with("electrode start num")) startNumber_ = settingValues().front();
      if (line.starts_with("electrode start (m)")) start_ = settingValues().front();
      if (line.starts_with("configuration profiling or mapping")) isMap_ = line.ends_with("mapping");
      if (line.starts_with("count =")) count_ = settingValues().front();
      if (line.starts_with("start time")) survey_.date = line;
      if (!line.starts_with("electrode [")) continue;
      const std::optional<double> number = parseNumber(trimmed(line.substr(11, line.find(']') - 11)));
      const std::vector<double> place = settingValues();
      if (!number || std::abs(*number) > kMostElectrodes || place.size() != 3)
        reader_.fail(msg::tr("an electrode needs a number, and x, y and z; complete the line"));
      electrodes_.add(reader_, {0, static_cast<int>(*number)}, {place[0], place[1], place[2], areRemote});
    }
    for (const std::string_view word : reader_.words()) {
      if (word != "*") names_.push_back(lowerCase(trimmed(word, "*")));
    }
    isListed_ = !survey_.electrodes.empty();
    const auto required = [this](const char* name) {
      if (columnOf(name) == names_.size())
        reader_.fail(msg::tr("the column \"%1\" is missing; export the file again", name));
      return columnOf(name);
    };
    electrodeColumns_ = {required("a"), required("b"), required("m"), required("n")};
    signalColumns_ = {required("u"), required("i")};
    for (const char* name : {"u", "i", "du", "rho", "phi", "f", "sp"}) {
      if (columnOf(name) < names_.size()) values_.try_emplace(columnOf(name));
    }
  }

  std::size_t columnOf(std::string_view name) const {
    return static_cast<std::size_t>(std::ranges::find(names_, name) - names_.begin());
  }

  int electrodeIn(std::size_t column, bool mayBeRemote) {
    if (isMissingValue(reader_.words()[column])) return kAtInfinity;
    const int number = reader_.integer(column, msg::tr("an electrode number"), -kMostElectrodes, kMostElectrodes);
    if (!isListed_ && number > 0 && !electrodes_.has({0, number})) {
      if (!(spacing_ > 0))
        reader_.fail(msg::tr("the file gives neither its electrodes' positions nor their separation"));
      if (isMap_)
        reader_.fail(msg::tr("the file is a map, but does not list its electrodes' positions; export it with them"));
      electrodes_.add(reader_, {0, number}, {.x = start_ + (number - startNumber_) * spacing_, .z = kNoValue});
    }
    // The remote electrodes of a pole array are wired to numbers that have no position.
    if (!mayBeRemote || number <= 0 || electrodes_.has({0, number})) return electrodes_.indexOf(reader_, {0, number});
    ++unlisted_;
    return kAtInfinity;
  }

  void readRow() {
    const std::vector<std::string_view>& words = reader_.words();
    reader_.requireWords(std::ranges::max(electrodeColumns_) + 1, 200, msg::tr("the reading"));
    const bool hasFailed = std::ranges::any_of(
        signalColumns_, [&](std::size_t column) { return column < words.size() && isMissingValue(words[column]); });
    if (!hasFailed) reader_.requireWords(names_.size(), 200, msg::tr("the reading"));
    const auto [a, b, m, n] = electrodeColumns_;
    survey_.readings.push_back(
        {electrodeIn(a, false), electrodeIn(b, true), electrodeIn(m, false), electrodeIn(n, true)});
    requireWithin(static_cast<double>(survey_.readings.size()), kMostReadings, msg::tr("or more readings"),
                  msg::tr("split the file"));
    if (hasFailed) survey_.failures[survey_.readings.size() - 1] = Reason::NoResult;
    for (auto& [column, values] : values_)
      values.push_back(column < words.size() ? reader_.measurement(column, msg::tr("a value")) : kNoValue);
  }

  void finish() {
    using enum Quantity;
    // The row of units has no words under the number and the electrodes.
    const bool hasUnits = units_.size() + 5 == names_.size();
    if (!hasUnits && !units_.empty())
      survey_.warn(
          msg::tr("the row of units does not line up with the columns, and is not used; U is taken to be in mV, I in "
                  "mA and phi in mrad. If they are not, set VOLTAGE_UNIT, CURRENT_UNIT and IP_UNIT"));
    for (const auto& [name, quantity, standard] : {std::tuple("u", Voltage, "mV"),
                                                   {"i", Current, "mA"},
                                                   {"du", Stacking, "%"},
                                                   {"rho", Resistivity, "Ohmm"},
                                                   {"phi", Ip, "mrad"},
                                                   {"sp", SelfPotential, "mV"},
                                                   {"f", Unknown, "Hz"}}) {
      if (survey_.readings.empty() || !values_.contains(columnOf(name))) continue;
      const bool hasUnit = hasUnits && columnOf(name) >= 5;
      addValueColumn(survey_,
                     {quantity == Unknown ? "frequency" : name, name,
                      hasUnit ? std::string(units_[columnOf(name) - 5]) : standard, quantity},
                     std::move(values_[columnOf(name)]), 1e-3, options_);
    }
    if (const std::vector<double>* f = survey_.find(ColumnId::named("frequency"));
        f && quantile(*f, 1) > quantile(*f, 0))
      survey_.warn(
          msg::tr("the readings are at frequencies from %1 to %2 Hz; select those of one, by the field frequency, "
                  "before inverting",
                  quantile(*f, 0), quantile(*f, 1)));
    if (unlisted_ > 0) survey_.warn(msg::tr("B or N has no position %1 time(s), and is taken as remote", unlisted_));
    if (std::isfinite(count_) && count_ != static_cast<double>(survey_.readings.size()))
      survey_.warn(msg::tr("the header announces %1 readings, but the file holds %2", count_, survey_.readings.size())
                       .as(ReadIssue::RecordCount));
    electrodes_.sendUnplacedRemotesAway();
    if (!isListed_) sortElectrodes(survey_);
    survey_.alongGround = lacksElevations(survey_);
  }

  const ReadOptions& options_;
  LineReader reader_;
  FileSurvey survey_{.format = "Lippmann"};
  ListedElectrodes electrodes_{survey_};
  std::vector<std::string> names_;
  std::vector<std::string_view> units_;
  std::array<std::size_t, 4> electrodeColumns_{};
  std::array<std::size_t, 2> signalColumns_{};
  std::map<std::size_t, std::vector<double>> values_;  ///< By column
  bool isListed_ = false;
  bool isMap_ = false;
  double spacing_ = kNoValue;
  double startNumber_ = 1;  ///< Of the electrode at `start_`
  double start_ = 0;
  double count_ = kNoValue;
  std::size_t unlisted_ = 0;
};

}  // namespace

SurveyReader formatLippmann() {
  return {"Lippmann .tx0",
          [](std::string_view text, const ReadOptions& options) { return LippmannParser(text, options).read(); },
          [](const FileStart& start) {
            return (start.has("* electrode [") && (start.has("* num") || start.has("x y z (m)"))) ||
                   (start.has("* data file") && (start.has("* measuring device") || start.has("geotest")));
          }};
}

}  // namespace geoelectric
