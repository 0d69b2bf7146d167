// The .dip export of Aarhus Workbench: remarks after "/", the last of which name the columns, rows, and a closing 0.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>

#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// In lower case, with "IP 1_data" as the one word that "IP10_data" is.
std::vector<std::string> aarhusNames(std::string_view remark) {
  std::vector<std::string> names;
  for (const std::string_view word : splitWords(remark, " \t,;\"")) {
    if (names.empty() || names.back() != "ip") names.emplace_back();
    names.back() += lowerCase(word);
  }
  return names;
}

class AarhusParser {
 public:
  AarhusParser(std::string_view text, const ReadOptions& options)
      : options_(options), reader_(text, "/", options.decimalMark, options.progress) {}

  FileSurvey read() {
    readHeader();
    bool isClosed = false;
    for (bool more = true; more && !isClosed; more = reader_.next()) {
      isClosed = std::ranges::all_of(reader_.words(), [](std::string_view word) { return word == "0"; });
      if (!isClosed) readRow();
    }
    if (!isClosed)
      survey_.warn(
          msg::tr("the 0 that ends the file is missing after line %1; it may be cut short", reader_.lineNumber())
              .as(ReadIssue::MayBeCutShort));
    for (bool more = !reader_.words().empty(); more; more = reader_.next()) {
      if (reader_.words().size() >= names_.size())
        reader_.fail(msg::tr("more readings follow the closing 0; remove it, or save them in a file of their own"));
    }
    finish();
    return std::move(survey_);
  }

 private:
  struct Gate {
    std::size_t centre = 0;
    std::size_t width = 0;
    std::size_t value = 0;
    std::optional<std::size_t> deviation;
    std::optional<std::size_t> inUse;
  };

  /// A column that the reader uses. Those that are never asked for become fields.
  std::optional<std::size_t> take(const std::string& name) {
    const auto found = std::ranges::find(names_, name);
    if (found == names_.end()) return std::nullopt;
    const auto column = static_cast<std::size_t>(found - names_.begin());
    others_.erase(column);
    return column;
  }

  std::size_t require(const std::string& name) {
    const std::optional<std::size_t> column = take(name);
    if (!column) reader_.fail(msg::tr("the columns named above include no %1; export the file again", inQuotes(name)));
    return *column;
  }

  void readHeader() {
    while (names_.empty() || !reader_.isNumber(reader_.words()[0])) {
      reader_.expect(msg::tr("the line \"/NumElect XA ZA …\" and the readings"));
      for (const std::string_view remark : reader_.commentsAbove()) {
        std::vector<std::string> words = aarhusNames(remark);
        if (words.size() < 2) continue;
        if (words[0] == "coordinatesystemepsg") epsg_ = words[1];
        if (words[0] == "numelect") names_ = std::move(words);
      }
    }
    for (std::size_t column = 1; column < names_.size(); ++column) others_.try_emplace(column);
    for (std::size_t i = 0; i < 4; ++i) {
      const char role = "abmn"[i];
      places_[i] = {require(concat('x', role)), take(concat('z', role)), take(concat("utmx", role)),
                    take(concat("utmy", role))};
    }
    resistivity_ = require("rho");
    inUse_ = take("inuse");
    for (int i = 1; take(concat("ip", i, "_data")); ++i) {
      const std::string stem = concat("ip", i, '_');
      gates_.push_back({require(stem + "center"), require(stem + "width"), require(stem + "data"), take(stem + "std"),
                        take(stem + "inuse")});
    }
  }

  double valueAt(std::optional<std::size_t> column, double otherwise = kNoValue) const {
    return column ? reader_.measurement(*column, msg::tr("a value")) : otherwise;
  }

  Quadrupole readElectrodes() {
    std::array<int, 4> own{};
    for (std::size_t i = 0; i < 4; ++i) {
      const auto& [x, z, east, north] = places_[i];
      own[i] = index_.at(isRemoteCoordinate(valueAt(x)) ? kNoValue : valueAt(x), 0, valueAt(z));
      if (own[i] != kAtInfinity && std::abs(valueAt(east)) + std::abs(valueAt(north)) > 0)
        ties_.try_emplace(valueAt(x), MapTie{valueAt(x), valueAt(east), valueAt(north)});
    }
    if (const int used = reader_.integer(0, msg::tr("the reading's number of electrodes"), 2, 4);
        used < 4 && std::ranges::count(own, kAtInfinity) != 4 - used)
      reader_.fail(
          msg::tr("the reading has %1 electrodes, but does not show which are remote; write NaN for their x", used));
    return {own[0], own[1], own[2], own[3]};
  }

  void readRow() {
    reader_.requireWords(names_.size(), names_.size(), msg::tr("the reading"));
    survey_.addReading(readElectrodes());
    survey_.column(Column::Rhoa).back() = valueAt(resistivity_);
    if (valueAt(inUse_, 1) == 0) survey_.failures[survey_.readings.size() - 1] = Reason::NotInUse;
    for (auto& [column, values] : others_) values.push_back(valueAt(column));
    std::vector<double> values;
    std::vector<double> lengths;
    for (const Gate& gate : gates_) {
      values.push_back(valueAt(gate.inUse, 1) == 0 ? kNoValue : valueAt(gate.value));
      lengths.push_back(1000 * reader_.number(gate.width, msg::tr("the width of a gate")));
      hasDeviations_ = hasDeviations_ || valueAt(gate.deviation) > 0;
    }
    decays_.add(values, lengths, gates_.empty() ? 0 : 1000 * valueAt(gates_[0].centre) - lengths[0] / 2);
  }

  void finish() {
    for (auto& [column, values] : others_)
      addValueColumn(survey_, {names_[column], names_[column]}, std::move(values), 1, options_);
    decays_.moveTo(survey_);
    if (hasDeviations_) survey_.remark(msg::tr("the deviations of the IP gates are not used"));
    sortElectrodes(survey_);
    survey_.alongGround = lacksElevations(survey_);
    if (ties_.size() < 2) return;
    // Without a coordinate system, the program makes up a straight line.
    if (!(parseNumber(epsg_).value_or(0) > 0))
      return survey_.remark(
          msg::tr("the file names no coordinate system, so its UTM columns are not used; a ROUTE or an ELECTRODE_FILE "
                  "places the line"));
    for (const auto& [distance, tie] : ties_) survey_.ties.push_back(tie);
    survey_.remark(msg::tr("the file's map coordinates are in EPSG:%1; give that as SOURCE_CRS", epsg_));
  }

  const ReadOptions& options_;
  LineReader reader_;
  FileSurvey survey_{.format = "Aarhus DIP", .hasPoleNotation = true, .ipUnit = "mV/V"};
  ElectrodeIndex index_{survey_};
  std::vector<std::string> names_;
  std::string epsg_;
  std::array<std::array<std::optional<std::size_t>, 4>, 4> places_{};  ///< x, z, east and north of A, B, M and N
  std::size_t resistivity_ = 0;
  std::optional<std::size_t> inUse_;
  std::vector<Gate> gates_;
  std::map<std::size_t, std::vector<double>> others_;  ///< By column
  std::map<double, MapTie> ties_;                      ///< By distance
  TimedDecays decays_;
  bool hasDeviations_ = false;
};

}  // namespace

SurveyReader formatAarhus() {
  return {"Aarhus .dip",
          [](std::string_view text, const ReadOptions& options) { return AarhusParser(text, options).read(); },
          [](const FileStart& start) { return start.has("/numelect") || start.has("/ numelect"); }};
}

}  // namespace geoelectric
