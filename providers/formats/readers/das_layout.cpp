#include "providers/formats/readers/das_layout.h"

#include <algorithm>
#include <cmath>

#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

DasColumn dasColumn(double number) {
  return number >= 1 && number < 1000 ? DasColumn(static_cast<std::size_t>(number) - 1) : std::nullopt;
}

/// The comments above the rows, in lower case. They name columns that no keyword does, and give their units.
struct DasCaptions {
  std::string text;
  std::vector<std::string> units;  ///< By column
  std::vector<double> frequencies;

  DasCaptions(const std::vector<std::string_view>& comments, std::size_t afterElectrodes) {
    for (const std::string_view comment : comments) {
      const std::string line = lowerCase(comment);
      text += line;
      const std::vector<std::string_view> words = splitWords(line, " \t=,;\"");
      std::vector<std::string> own(afterElectrodes);
      for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i].starts_with('(')) own.emplace_back(trimmed(words[i], "()"));
        if (words[i].ends_with("frequency") && i + 1 < words.size())
          frequencies.push_back(parseNumber(words[i + 1]).value_or(kNoValue));
      }
      if (own.size() > afterElectrodes) units = std::move(own);
    }
  }

  bool has(std::string_view word) const { return text.find(word) != std::string::npos; }
  std::string unitOf(std::size_t column) const { return column < units.size() ? units[column] : ""; }
};

void findDasWindows(DasLayout& layout, const DasKeywords& keywords) {
  std::vector<double>& lengths = layout.timing.lengths;
  for (int i = 1; i < 100 && keywords.has(concat(i < 10 ? "tw0" : "tw", i)); ++i)
    lengths.push_back(keywords.number(concat(i < 10 ? "tw0" : "tw", i), 0));
  layout.timing.delay = keywords.number("tipdly", 0);
  const auto used = std::ranges::find_if(lengths, [](double length) { return !(length > 0); }) - lengths.begin();
  const double count = keywords.number("data_ip_wind_num", std::max(1.0, static_cast<double>(used)));
  // Each window has its deviation beside it, unless the file says that there are none.
  const std::size_t step = keywords.number("data_std_ip_col", 1) > 0 ? 2 : 1;
  const DasColumn first = keywords.column("data_ip_wind");
  for (std::size_t i = 0; first && static_cast<double>(i) < std::min(count, 100.0); ++i)
    layout.gates.push_back(keywords.column(concat("data_ip_win", i + 1)).value_or(*first + step * i));
  lengths.resize(std::min(lengths.size(), layout.gates.size()));
}

/// Of a spectrum, only the frequency whose amplitude the file names as the resistance is read.
void findDasFrequency(FileSurvey& survey, DasLayout& layout, const DasKeywords& keywords, const DasCaptions& captions) {
  const std::vector<std::size_t> phases = keywords.columns("data_ip_wind");
  if (phases.empty()) return;
  const auto own = std::ranges::find(phases, layout.value + 2);
  if (own == phases.end())
    throw InputError(
        msg::tr("the file is spectral, but #data_res_col names column %1, which is the amplitude of none of its "
                "frequencies; set it to two less than one of the columns of #data_ip_wind_col",
                layout.value + 1));
  layout.gates = {*own};
  layout.deviation = layout.value + 1;
  layout.fields.push_back({Column::Current, layout.value + 4, 1e-3});
  if (captions.frequencies.size() == phases.size()) layout.frequency = captions.frequencies[own - phases.begin()];
  if (phases.size() > 1)
    survey.warn(
        msg::tr("the file has %1 frequencies, and only the resistance and the phase of %2 are read; for another, set "
                "#data_res_col in the file to the column of its amplitude",
                phases.size(),
                std::isnan(layout.frequency) ? msg::tr("number %1", own - phases.begin() + 1)
                                             : verbatim(concat(layout.frequency, " Hz")))
            .as(ReadIssue::SeveralFrequencies));
}

/// The caption over the IP column says what it holds. Without one, the kind of measurement does.
void findDasIpUnit(FileSurvey& survey, DasLayout& layout, const DasKeywords& keywords, const std::string& caption,
                   bool isFrequencyDomain) {
  const double scale = keywords.number("data_ip_scale", 1000);
  const bool inOhms = caption.starts_with("ohm");
  const bool isPhase = isListedWord(caption, "mr mrad") || (isFrequencyDomain && (caption.empty() || inOhms));
  survey.ipUnit = isPhase ? "mrad" : "mV/V";
  if (inOhms) {
    if (!layout.isResistance)
      throw InputError(
          msg::tr("the IP is headed as ohms, but #data_appres says that the file has no resistances; correct it"));
    layout.ip = isPhase ? DasLayout::Ip::Imaginary : DasLayout::Ip::InOhms;
    return survey.remark(
        isPhase ? msg::tr("the resistance and the phase are computed from the real and imaginary parts, and "
                          "the phase is positive over polarisable ground")
                : msg::tr("the IP windows are headed as ohms, so they are divided by the resistance to give mV/V"));
  }
  if (!isPhase && !caption.empty() && caption != "mv/v") {
    survey.ipUnit = caption;
    return survey.warn(
        msg::tr("the IP is headed %1, and is kept as it is, in that unit; check IP_UNIT", inQuotes(caption)));
  }
  if (scale > 0 && scale != 1000 && caption.empty()) {
    layout.ipFactor = 1000 / scale;
    survey.remark(msg::tr("#data_ip_scale is %1, so the IP is multiplied by %2", scale, layout.ipFactor));
  } else if (scale > 0 && scale != 1000) {
    survey.warn(
        msg::tr("#data_ip_scale is %1, but the IP is headed %2, which goes with 1000; the heading is followed. If the "
                "keyword is right, remove the heading",
                scale, inQuotes(caption)));
  }
  if (!isPhase) return;
  layout.ipFactor = -layout.ipFactor;
  survey.remark(msg::tr("ip is the file's phase with its sign reversed, so that polarisable ground is positive"));
  if (caption.empty() && !layout.isSpectral && !keywords.has("fanphs"))
    survey.warn(
        msg::tr("neither a caption nor #FAnPhs says whether the file has amplitude and phase, or real and imaginary "
                "parts; the former is assumed. Restore the two comment lines above the readings if it is not so"));
}

}  // namespace

void DasKeywords::add(const std::vector<std::string_view>& words) {
  std::vector<double>& numbers = numbers_[std::string(words[0])] = {};
  for (std::size_t i = 1; i < words.size(); ++i) {
    const std::optional<double> value = parseNumber(words[i]);
    if (!value) break;
    numbers.push_back(*value);
  }
}

double DasKeywords::number(const std::string& key, double otherwise) const {
  const auto found = numbers_.find(key);
  return found == numbers_.end() || found->second.empty() ? otherwise : found->second.front();
}

DasColumn DasKeywords::column(const std::string& name, double otherwise) const {
  return dasColumn(number(name + "_col", otherwise));
}

std::vector<std::size_t> DasKeywords::columns(const std::string& name) const {
  std::vector<std::size_t> result;
  if (!has(name + "_col")) return result;
  for (const double entry : numbers_.at(name + "_col")) {
    if (const DasColumn own = dasColumn(entry)) result.push_back(*own);
  }
  return result;
}

DasLayout findDasLayout(FileSurvey& survey, const DasKeywords& keywords, const std::vector<std::string_view>& captions,
                        std::size_t value, std::size_t afterElectrodes) {
  const DasCaptions above(captions, afterElectrodes);
  const std::vector<std::size_t> ipColumns = keywords.columns("data_ip_wind");
  DasLayout layout{.value = value,
                   .isResistance = keywords.number("data_appres", 1) != 2,
                   .isSpectral = keywords.has("sj") || !above.frequencies.empty() ||
                                 (ipColumns.size() > 1 && ipColumns[1] == ipColumns[0] + DasLayout::kFrequencyColumns),
                   .deviation = keywords.column("data_std_res")};
  if (!layout.isResistance)
    survey.warn(msg::tr("#data_appres is 2, so the values are read as apparent resistivities; VALUES overrides this"));
  const auto next = static_cast<double>(value + 2);
  const bool followsResistivity =
      above.has("appres") && value > afterElectrodes && !layout.isSpectral &&
      above.text.find("appres") < std::min(above.text.find("v/i"), above.text.find("amplitude"));
  const bool hasVoltage = above.has("amp.") && layout.deviation == value + 1;
  layout.fields = {{layout.isResistance ? Column::Rhoa : Column::Resistance,
                    keywords.column("data_rhoa", followsResistivity ? next - 2 : -1)},
                   {Column::Voltage, keywords.column("data_amp", hasVoltage ? next + 1 : -1)},
                   {ColumnId::named("contact_resistance"), keywords.column("data_contact_r")}};
  if (layout.isSpectral) {
    findDasFrequency(survey, layout, keywords, above);
  } else {
    layout.fields.insert(layout.fields.end() - 1, {Column::Current, keywords.column("data_i_curr"), 1e-3});
    if (!keywords.has("sf"))
      findDasWindows(layout, keywords);
    else if (!ipColumns.empty())
      layout.gates = {ipColumns.front()};
    if (keywords.has("sf")) layout.frequency = keywords.number("ffrequ", kNoValue);
  }
  if (!layout.gates.empty())
    findDasIpUnit(survey, layout, keywords, above.unitOf(layout.gates.front()),
                  layout.isSpectral || keywords.has("sf"));
  return layout;
}

}  // namespace geoelectric
