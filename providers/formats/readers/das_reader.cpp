// MPT DAS-1 and ERTLab data files. Their keywords say which column holds what.
#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/dates.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"

namespace geoelectric {
namespace {

class DasParser {
 public:
  DasParser(std::string_view text, const ReadOptions& options)
      : reader_(text, "!", DecimalMark::Point, options.progress) {}

  FileSurvey read() {
    // The keywords may follow the lists that they describe.
    std::optional<LineReader> electrodes;
    std::optional<LineReader> data;
    while (reader_.next()) {
      if (!reader_.words()[0].starts_with('#')) continue;
      const std::string line = lowerCase(reader_.line());
      const std::vector<std::string_view> words = splitWords(line, " \t=#,;\"");
      if (words.empty()) continue;
      if (words[0] == "elec_start" && !electrodes) electrodes = reader_;
      if (words[0] == "data_start" && !data) data = reader_;
      if (words.size() < 2) continue;
      if (words[0] == "idate") survey_.date = words[1];
      if (const std::optional<double> value = parseNumber(words[1])) settings_[std::string(words[0])] = *value;
    }
    if (!electrodes || !data) reader_.fail("the file ends without #elec_start and #data_start; it is cut short");
    reader_ = *electrodes;
    readElectrodes();
    reader_ = *data;
    readData();
    listed_.dropUnused();
    survey_.alongGround = lacksElevations(survey_);
    return std::move(survey_);
  }

 private:
  double setting(const std::string& key, double otherwise) const {
    const auto found = settings_.find(key);
    return found == settings_.end() ? otherwise : found->second;
  }

  /// From 0; nothing where the file has no such column.
  std::optional<std::size_t> column(const std::string& name, double otherwise = -1) const {
    const double number = setting(name + "_col", otherwise);
    return number >= 1 && number < 1000 ? std::optional(static_cast<std::size_t>(number) - 1) : std::nullopt;
  }

  double valueAt(std::optional<std::size_t> index, double otherwise = kNoValue) const {
    return index ? reader_.measurement(*index, "a value") : otherwise;
  }

  ListedElectrodes::Label labelAt(std::optional<std::size_t> cable, std::optional<std::size_t> pin) const {
    if (!pin) return {};
    return {cable ? reader_.integer(*cable, "a cable number", -1, kMostElectrodes) : 0,
            reader_.integer(*pin, "an electrode number", -1, kMostElectrodes)};
  }

  bool atKeyword() const { return reader_.words()[0].starts_with('#'); }

  void readElectrodes() {
    const double scale = setting("sxcale", 1) > 0 ? setting("sxcale", 1) : 1;
    if (scale != 1) survey_.remark("the positions are multiplied by ", scale, ", as #SXcale says");
    for (reader_.expect("#elec_end"); !atKeyword(); reader_.expect("#elec_end")) {
      const auto length = [&](const char* name, double standard) {
        const std::optional<std::size_t> index = column(name, standard);
        return index ? scale * reader_.number(*index, "a coordinate") : 0;
      };
      FileElectrode electrode{length("elec_x", 3), length("elec_y", 4), length("elec_z", 5)};
      electrode.buried = column("elec_elev") && electrode.z < length("elec_elev", -1) - 0.1;
      listed_.add(reader_, labelAt(column("elec_cable", 1), column("elec_id", 2)), electrode);
    }
  }

  /// The two comments above the rows name columns that no keyword does, and give the unit of the IP windows.
  void readCaptions(std::size_t resistance) {
    std::string captions;
    for (const std::string_view comment : reader_.commentsAbove()) captions += lowerCase(comment);
    const auto number = static_cast<double>(resistance + 1);
    if (captions.find("appres") < captions.find("v/i") && captions.find("v/i") != std::string::npos && resistance > 9)
      settings_.try_emplace("data_rhoa_col", number - 1);
    if (captions.find("amp.") != std::string::npos && column("data_std_res") == resistance + 1)
      settings_.try_emplace("data_amp_col", number + 2);
    std::size_t ohms = 0;
    for (std::size_t at = captions.find("(ohms)"); at != std::string::npos; at = captions.find("(ohms)", at + 1))
      ++ohms;
    windowsInOhms_ = ohms > 3 && captions.find("mv/v") == std::string::npos;
    for (const std::string_view word : reader_.words()) {
      if (word.size() == 15 && word[8] == '_' && holdsDate(word)) survey_.date = word;
    }
  }

  std::vector<std::size_t> windowColumns(IpWindows& windows) const {
    for (int i = 1; i < 100; ++i) {
      const double length = setting((i < 10 ? "tw0" : "tw") + std::to_string(i), 0);
      if (!(length > 0)) break;
      windows.lengths.push_back(length);
    }
    windows.delay = setting("tipdly", 0);
    const std::optional<std::size_t> first = column("data_ip_wind");
    const double count = setting("data_ip_wind_num", std::max(1.0, static_cast<double>(windows.lengths.size())));
    // Each window has its deviation beside it, unless the file says that there are none.
    const std::size_t step = setting("data_std_ip_col", 1) > 0 ? 2 : 1;
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; first && static_cast<double>(i) < std::min(count, 100.0); ++i)
      columns.push_back(column("data_ip_win" + std::to_string(i + 1)).value_or(*first + step * i));
    windows.lengths.resize(std::min(windows.lengths.size(), columns.size()));
    windows.values.resize(columns.size());
    return columns;
  }

  void readData() {
    const std::optional<std::size_t> value = column("data_res");
    if (!value) reader_.fail("no keyword #data_res_col says which column holds the resistance; add it");
    const bool isResistance = setting("data_appres", 1) != 2;
    if (!isResistance)
      survey_.warn("#data_appres is 2, so the values are read as apparent resistivities; VALUES overrides this");
    IpWindows windows;
    const std::vector<std::size_t> gates = windowColumns(windows);
    const double ipScale = setting("data_ip_scale", 1000) > 0 ? 1000 / setting("data_ip_scale", 1000) : 1;
    std::vector<std::pair<std::optional<std::size_t>, std::optional<std::size_t>>> roles;
    for (const char role : std::string_view("abmn")) {
      const double first = 2 + 2 * static_cast<double>(roles.size());
      roles.emplace_back(column(message("data_", role, "_cable"), first),
                         column(message("data_", role, "_elec"), first + 1));
    }
    std::vector<std::tuple<const char*, std::optional<std::size_t>, double>> others;
    const std::optional<std::size_t> deviation = column("data_std_res");
    std::size_t width = 0;
    while (reader_.next() && !atKeyword()) {
      if (survey_.readings.empty()) {
        readCaptions(*value);
        others = {{isResistance ? "rhoa" : "resistance", column("data_rhoa"), 1},
                  {"voltage", column("data_amp"), 1},
                  {"current", column("data_i_curr"), 1e-3},
                  {"contact_resistance", column("data_contact_r"), 1}};
      }
      const auto at = [&](std::size_t i) { return listed_.indexOf(reader_, labelAt(roles[i].first, roles[i].second)); };
      survey_.addReading({at(0), at(1), at(2), at(3)});
      for (std::vector<double>& window : windows.values) window.push_back(kNoValue);
      if (const std::size_t star = reader_.line().find('*'); star != std::string_view::npos) {
        survey_.failures[survey_.readings.size() - 1] =
            "the instrument reports " + inQuotes(trimmed(reader_.line().substr(star), " \t*,;\""));
        continue;
      }
      if (reader_.words().size() < width && reader_.peek().empty()) reader_.requireWords(width, 1000, "the reading");
      width = reader_.words().size();
      const double own = survey_.column(isResistance ? "resistance" : "rhoa").back() = valueAt(value);
      survey_.column("stacking_error").back() = std::abs(valueAt(deviation) / own);
      for (const auto& [name, index, unit] : others) {
        if (index) survey_.column(name).back() = unit * valueAt(index);
      }
      for (std::size_t i = 0; i < gates.size(); ++i) {
        const double ip = valueAt(gates[i]) * (windowsInOhms_ ? 1000 / own : ipScale);
        windows.values[i].back() = std::isfinite(ip) ? ip : kNoValue;
      }
    }
    if (reader_.words().empty())
      survey_.warn("#data_end is missing after line ", reader_.lineNumber(), "; the file may be cut short");
    while (reader_.next()) {
      if (lowerCase(reader_.words()[0]) == "#data_start")
        survey_.warn("a further data set begins on line ", reader_.lineNumber(),
                     " and is not read; save it in a file of its own");
    }
    if (windowsInOhms_ && !gates.empty())
      survey_.remark("the IP windows are headed as ohms, so they are divided by the resistance to give mV/V");
    survey_.ipUnit = "mV/V";
    addIpWindows(survey_, std::move(windows));
  }

  LineReader reader_;
  FileSurvey survey_{.format = "DAS-1"};
  ListedElectrodes listed_{survey_};
  std::map<std::string, double> settings_;
  bool windowsInOhms_ = false;
};

}  // namespace

SurveyReader formatDas() {
  return {"DAS-1, ERTLab",
          [](std::string_view text, const ReadOptions& options) { return DasParser(text, options).read(); },
          [](const FileStart& start) { return start.has("#elec_start"); }};
}

}  // namespace geoelectric
