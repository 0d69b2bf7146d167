#include "providers/formats/readers/geosoft_header.h"

#include <algorithm>
#include <cmath>

#include "providers/formats/readers/listed_electrodes.h"

namespace geoelectric {
namespace {

/// Each key in lower case, with the word after its colon or equals sign.
std::map<std::string, std::string_view> geosoftSettings(std::string_view line) {
  std::map<std::string, std::string_view> settings;
  for (std::size_t at = line.find_first_of(":="); at != std::string_view::npos; at = line.find_first_of(":=", at + 1)) {
    const std::string_view before = trimmed(line.substr(0, at));
    const std::string_view after = trimmed(line.substr(at + 1), " \t\",;");
    std::string_view value = after.substr(0, after.find_first_of(" \t\";"));
    // Where commas took the place of blanks, the next key follows the value at once.
    if (const std::size_t next = value.find_first_of(":="); next != std::string_view::npos)
      value = value.substr(0, value.rfind(',', next) + 1);
    settings.try_emplace(lowerCase(before.substr(before.find_last_of(" \t\",;") + 1)), trimmed(value, ","));
  }
  return settings;
}

GeosoftLine readGeosoftLine(std::string_view text, int number, std::vector<std::string>& unknownKeys) {
  // The list of times may have blanks after its commas.
  std::string closedUp;
  for (const char letter : text) {
    if (letter != ' ' || !closedUp.ends_with(',')) closedUp += letter;
  }
  GeosoftLine line;
  for (const auto& [key, value] : geosoftSettings(closedUp)) {
    const std::string lower = lowerCase(value);
    if (key == "line") {
      line.name = value;
    } else if (key == "array") {
      line.array = lower;
    } else if (key == "units") {
      line.unit = lower.empty() ? 1 : metresIn(lower, number);
      if (line.unit != 1) line.unitName = lower == "f" ? "ft" : lower;
    } else if (key == "res_unit") {
      line.inOhmFeet = lower.ends_with("ft") || lower.ends_with("feet");
    } else if (key == "f") {
      line.hasFrequencies = true;
    } else if (key == "t") {
      for (const std::string_view word : splitWords(value, ",")) {
        const std::optional<double> time = parseNumber(word);
        if (!time)
          throw InputError(msg::tr("line %1: T= has %2, which is not a number; correct it", number, inQuotes(word)));
        line.times.push_back(*time);
      }
    } else if (const std::size_t role = geosoftElectrode(key); role < 4 && key[2] != 'z') {
      const std::optional<double> place = parseNumber(value, DecimalMark::Detect);
      if (!place && !isMissingValue(value))
        throw InputError(msg::tr("line %1: the place of a remote electrode is %2, which is not a number; correct it",
                                 number, inQuotes(value)));
      (key[2] == 'x' ? line.places[role].x : line.places[role].y) = place.value_or(kNoValue);
    } else if (key != "dipole" && std::ranges::count(unknownKeys, key) == 0 && unknownKeys.size() < 10) {
      unknownKeys.push_back(key);
    }
  }
  return line;
}

/// A table would take the brackets for a unit.
std::string withoutIndexBrackets(std::string_view line) {
  std::string text;
  for (std::size_t open = line.find('['); open != std::string_view::npos; open = line.find('[')) {
    const std::size_t close = std::min(line.find_first_not_of("0123456789", open + 1), line.size());
    const bool isIndex = close > open + 1 && line.substr(close).starts_with(']');
    text += line.substr(0, isIndex ? open : open + 1);
    if (isIndex && (text.empty() || std::string_view(" \t,;\"").find(text.back()) != std::string_view::npos))
      text += "IP";
    if (isIndex) text += line.substr(open + 1, close - open - 1);
    line.remove_prefix(isIndex ? close + 1 : open + 1);
  }
  return text += line;
}

}  // namespace

double GeosoftLine::coordinate() const {
  const std::size_t first = name.find_first_of("-0123456789");
  const std::size_t end = name.find_last_of("0123456789") + 1;
  if (first >= end) return kNoValue;
  const double sign = isListedWord(lowerCase(name.substr(end)), "s w") ? -1 : 1;
  return sign * parseNumber(name.substr(first, end - first)).value_or(kNoValue);
}

GeosoftText::GeosoftText(std::string_view text) {
  table.reserve(text.size() + 1);
  std::size_t above = 0;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = takeLine(text);
    if (line.find_first_of(":=") != std::string_view::npos && holdsGeosoftSettings(lowerCase(line))) {
      lines[number] = readGeosoftLine(line, number, unknownKeys);
      // The line above is a title, unless it is a reading.
      if (const std::string_view title = trimmed(std::string_view{table}.substr(above), " \t\n\"");
          !title.empty() && static_cast<unsigned char>(title.front()) > '9')
        std::replace_if(
            table.begin() + static_cast<std::ptrdiff_t>(above), table.end(), [](char letter) { return letter != '\n'; },
            ' ');
    } else {
      if (!trimmed(line, " \t,;").empty()) above = table.size();
      table += withoutIndexBrackets(line);
    }
    table += '\n';
  }
  if (lines.empty()) lines[0] = {};
}

const GeosoftLine& GeosoftText::settingsAt(int line) const {
  const auto after = lines.upper_bound(line);
  return (after == lines.begin() ? after : std::prev(after))->second;
}

bool holdsGeosoftSettings(std::string_view lower) {
  std::map<std::string, std::string_view> settings = geosoftSettings(lower.substr(0, 4000));
  return !settings["array"].empty() && (!settings["line"].empty() || !settings["dipole"].empty());
}

std::size_t geosoftElectrode(std::string_view name) {
  const auto isAmong = [&](std::size_t at, std::string_view letters) {
    return letters.find(name[at]) != std::string_view::npos;
  };
  if (name.size() != 3 || !isAmong(0, "ctfprm") || !isAmong(1, "12") || !isAmong(2, "xyz")) return 4;
  // Current, transmitter or feeder; and potential, receiver or measuring.
  return (isAmong(0, "ctf") ? 0 : 2) + (name[1] == '1' ? 0 : 1);
}

}  // namespace geoelectric
