// MPT DAS-1 and ERTLab data files. Their keywords say which column holds what.
#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "algorithms/core/limits.h"
#include "providers/formats/dates.h"
#include "providers/formats/readers/das_layout.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// A message such as "* * TX Resist. out of range * *", which stands in place of values.
struct DasMessage {
  std::size_t first = 0;  ///< Its words in the line
  std::size_t end = 0;
  std::string text;
};

std::optional<DasMessage> nextDasMessage(const std::vector<std::string_view>& words, std::size_t from) {
  const auto isStar = [&](std::size_t i) { return i < words.size() && words[i].starts_with('*'); };
  while (from < words.size() && !isStar(from)) ++from;
  if (from == words.size()) return std::nullopt;
  DasMessage found{from, from};
  while (isStar(found.end)) (found.text += ' ') += words[found.end++];
  std::size_t closing = found.end - found.first;
  while (found.end < words.size() && !isStar(found.end)) (found.text += ' ') += words[found.end++];
  for (; closing > 0 && isStar(found.end); --closing) ++found.end;
  found.text = std::string(trimmed(found.text, " *"));
  return found;
}

class DasParser {
 public:
  DasParser(std::string_view text, const ReadOptions& options)
      : reader_(text, "!", DecimalMark::Point, options.progress) {}

  FileSurvey read() {
    // The keywords may follow the lists that they describe.
    std::optional<LineReader> electrodes;
    std::optional<LineReader> data;
    while (reader_.next()) {
      if (!atKeyword()) continue;
      const std::string line = lowerCase(reader_.line());
      const std::vector<std::string_view> words = splitWords(line, " \t=#,;\"");
      if (words.empty()) continue;
      if (words[0] == "elec_start" && !electrodes) electrodes = reader_;
      if (words[0] == "data_start" && data) {
        survey_.warn(msg::tr("a further data set begins on line %1 and is not read; save it in a file of its own",
                             reader_.lineNumber()));
      } else if (words[0] == "data_start") {
        data = reader_;
      }
      if (words[0] == "idate" && words.size() > 1) survey_.date = words[1];
      // Those of a further data set must not describe the first.
      if (!data || !keywords_.has(std::string(words[0]))) keywords_.add(words);
    }
    if (!electrodes || !data)
      reader_.fail(msg::tr("the file ends without #elec_start and #data_start; it is cut short"));
    if (const double mode = keywords_.number("szmode", 0); mode != 0)
      survey_.warn(
          msg::tr("#SZMode is %1, which marks a marine or a magnetic survey. It is read as one with electrodes on dry "
                  "ground, and the results will be wrong unless it was that",
                  mode));
    reader_ = *electrodes;
    readElectrodes();
    reader_ = *data;
    readData();
    listed_.sendUnplacedRemotesAway();
    listed_.dropUnused();
    survey_.alongGround = lacksElevations(survey_);
    return std::move(survey_);
  }

 private:
  ListedElectrodes::Label labelAt(DasColumn cable, DasColumn pin) const {
    if (!pin) return {};
    return {cable ? reader_.integer(*cable, msg::tr("a cable number"), -1, kMostElectrodes) : 0,
            reader_.integer(*pin, msg::tr("an electrode number"), -1, kMostElectrodes)};
  }

  bool atKeyword() const { return reader_.words()[0].starts_with('#'); }

  void readElectrodes() {
    const double scale = keywords_.number("sxcale", 1) > 0 ? keywords_.number("sxcale", 1) : 1;
    if (scale != 1) survey_.remark(msg::tr("the positions are multiplied by %1, as #SXcale says", scale));
    const auto numberAt = [&](const char* name, double standard, double otherwise) {
      const DasColumn column = keywords_.column(name, standard);
      return column ? reader_.number(*column, msg::tr("a coordinate or a flag of the electrode")) : otherwise;
    };
    std::size_t unknownTypes = 0;
    for (reader_.expect(verbatim("#elec_end")); !atKeyword(); reader_.expect(verbatim("#elec_end"))) {
      // The type is 1 in a borehole, 2 on the ground, and negative for a remote electrode.
      const double type = numberAt("elec_type", -1, 2);
      unknownTypes += type < 0 || type == 1 || type == 2 ? 0 : 1;
      Electrode electrode{scale * numberAt("elec_x", 3, 0), scale * numberAt("elec_y", 4, 0),
                          scale * numberAt("elec_z", 5, 0), type < 0};
      const double depth = scale * numberAt("elec_elev", -1, kNoValue) - electrode.z;
      electrode.depth = depth > 0.1 ? depth : unstatedDepth(type == 1);
      const ListedElectrodes::Label label = labelAt(keywords_.column("elec_cable", 1), keywords_.column("elec_id", 2));
      listed_.add(reader_, label, electrode);
      if (numberAt("elec_skip", -1, 0) == 1) skipped_.insert(label);
    }
    if (unknownTypes > 0)
      survey_.warn(
          msg::tr("%1 electrode(s) have a type other than 1 (in a borehole), 2 (on the ground) or a negative one "
                  "(remote), and are taken to be on the ground; check #elec_type_col",
                  unknownTypes));
  }

  /// Such as "Run Complete". A damaged reading still has numbers.
  bool atRemark() const {
    const auto isNumber = [&](std::string_view word) { return reader_.isNumber(word); };
    return !isNumber(reader_.words()[0]) && std::ranges::count_if(reader_.words(), isNumber) < 4;
  }

  /// How many more words than columns precede the values, or nothing if the instrument gave none. Of a spectrum, single
  /// frequencies may fail.
  std::optional<std::ptrdiff_t> findValues(const DasLayout& layout) {
    std::ptrdiff_t shift = 0;
    for (auto found = nextDasMessage(reader_.words(), 0); found; found = nextDasMessage(reader_.words(), found->end)) {
      const std::ptrdiff_t ahead = static_cast<std::ptrdiff_t>(layout.value - found->first) + shift;
      constexpr auto kColumns = static_cast<std::ptrdiff_t>(DasLayout::kFrequencyColumns);
      if (layout.isSpectral && ahead <= -kColumns) break;
      shift += static_cast<std::ptrdiff_t>(found->end - found->first) - kColumns;
      if (layout.isSpectral && ahead >= kColumns && found->end < reader_.words().size()) continue;
      survey_.failures[survey_.readings.size() - 1] = {Reason::InstrumentMessage,
                                                       noteOf(Reason::InstrumentMessage, inQuotes(found->text))};
      return std::nullopt;
    }
    return shift;
  }

  void readValues(DasLayout& layout) {
    for (std::vector<double>& window : layout.timing.values) window.push_back(kNoValue);
    const bool hasMessage = reader_.line().find('*') != std::string_view::npos;
    const std::optional<std::ptrdiff_t> shift = hasMessage ? findValues(layout) : 0;
    if (!shift) return;
    if (!hasMessage) {
      if (reader_.words().size() < width_ && reader_.peek().empty())
        reader_.requireWords(width_, 1000, msg::tr("the reading"));
      width_ = reader_.words().size();
    }
    const auto valueAt = [&](DasColumn column) {
      // After a message, only the columns of the frequency that is read are known to be in their places.
      if (!column || (hasMessage && *column - layout.value >= DasLayout::kFrequencyColumns)) return kNoValue;
      return reader_.measurement(*column + *shift, msg::tr("a value"));
    };
    double own = valueAt(layout.value);
    for (std::size_t i = 0; i < layout.gates.size(); ++i) {
      double ip = layout.ipFactor * valueAt(layout.gates[i]);
      if (layout.ip == DasLayout::Ip::InOhms) ip *= 1000 / own;
      if (layout.ip == DasLayout::Ip::Imaginary) {
        const double real = std::exchange(own, std::copysign(std::hypot(own, ip), own));
        ip = -1000 * std::atan(ip / real);
      }
      layout.timing.values[i].back() = std::isfinite(ip) ? ip : kNoValue;
    }
    survey_.column(layout.isResistance ? Column::Resistance : Column::Rhoa).back() = own;
    survey_.column(Column::StackingError).back() = std::abs(valueAt(layout.deviation) / own);
    for (const auto& [id, column, factor] : layout.fields) {
      if (column) survey_.column(id).back() = factor * valueAt(column);
    }
    if (valueAt(skipColumn_) == 1) survey_.failures.try_emplace(survey_.readings.size() - 1, Reason::Skipped);
  }

  void readData() {
    const DasColumn value = keywords_.column("data_res");
    if (!value) reader_.fail(msg::tr("no keyword #data_res_col says which column holds the resistance; add it"));
    skipColumn_ = keywords_.column("data_skip");
    std::array<std::pair<DasColumn, DasColumn>, 4> roles{};
    std::size_t afterElectrodes = 0;
    for (std::size_t i = 0; i < 4; ++i) {
      const double first = 2 + 2 * static_cast<double>(i);
      roles[i] = {keywords_.column(concat("data_", "abmn"[i], "_cable"), first),
                  keywords_.column(concat("data_", "abmn"[i], "_elec"), first + 1)};
      afterElectrodes = std::max(afterElectrodes, roles[i].second.value_or(0) + 1);
    }
    DasLayout layout;
    std::vector<std::string_view> captions;
    bool isComplete = false;
    while (reader_.next() && !atKeyword()) {
      if (survey_.readings.empty())
        captions.insert(captions.end(), reader_.commentsAbove().begin(), reader_.commentsAbove().end());
      isComplete = atRemark() && lowerCase(reader_.line()).find("run complete") != std::string::npos;
      if (atRemark()) {
        if (!isComplete)
          survey_.warn(msg::tr("line %1 is no reading, and is passed over: %2", reader_.lineNumber(),
                               inQuotes(trimmed(reader_.line()))));
        continue;
      }
      if (survey_.readings.empty()) {
        layout = findDasLayout(survey_, keywords_, captions, *value, afterElectrodes);
        layout.timing.values.resize(layout.gates.size());
        for (const std::string_view word : reader_.words()) {
          if (word.size() == 15 && word[8] == '_' && holdsDate(word)) survey_.date = word;
        }
      }
      std::array<int, 4> own{};
      for (std::size_t i = 0; i < 4; ++i) {
        const ListedElectrodes::Label label = labelAt(roles[i].first, roles[i].second);
        own[i] = listed_.indexOf(reader_, label);
        if (skipped_.contains(label)) survey_.failures[survey_.readings.size()] = Reason::SkippedElectrode;
      }
      survey_.addReading({own[0], own[1], own[2], own[3]});
      readValues(layout);
    }
    if (reader_.words().empty() && !isComplete)
      survey_.warn(msg::tr("#data_end is missing after line %1; the file may be cut short", reader_.lineNumber())
                       .as(ReadIssue::MayBeCutShort));
    addIpWindows(survey_, std::move(layout.timing));
    if (layout.frequency > 0) std::ranges::fill(survey_.column(ColumnId::named("frequency")), layout.frequency);
  }

  LineReader reader_;
  FileSurvey survey_{.format = "DAS-1"};
  ListedElectrodes listed_{survey_};
  DasKeywords keywords_;
  std::set<ListedElectrodes::Label> skipped_;
  DasColumn skipColumn_;
  std::size_t width_ = 0;  ///< Of the last whole reading
};

}  // namespace

SurveyReader formatDas() {
  return {"DAS-1, ERTLab",
          [](std::string_view text, const ReadOptions& options) { return DasParser(text, options).read(); },
          [](const FileStart& start) { return start.has("#elec_start"); }};
}

}  // namespace geoelectric
