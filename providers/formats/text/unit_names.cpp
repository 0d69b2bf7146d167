#include "providers/formats/text/unit_names.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

/// In lower case, without the marks between its parts, and with one spelling of ohm and of micro.
std::string unitSpelling(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kSpellings{{{"\u03A9", "ohm"},
                                                                                      {"\u2126", "ohm"},
                                                                                      {"欧姆", "ohm"},
                                                                                      {"欧", "ohm"},
                                                                                      {"ohmios", "ohm"},
                                                                                      {"ohms", "ohm"},
                                                                                      {"\u00B5", "u"},
                                                                                      {"\u03BC", "u"},
                                                                                      {"micro", "u"},
                                                                                      {"milli", "m"},
                                                                                      {"kilo", "k"},
                                                                                      {"·", ""},
                                                                                      {"•", ""},
                                                                                      {"⋅", ""}}};
  std::string unit = lowerCase(text);
  for (const auto& [from, to] : kSpellings) {
    for (std::size_t at = unit.find(from); at != std::string::npos; at = unit.find(from, at + to.size()))
      unit.replace(at, from.size(), to);
  }
  std::erase_if(unit,
                [](char letter) { return std::string_view(" \t_-.*()[]").find(letter) != std::string_view::npos; });
  return unit;
}

std::optional<NamedUnit> simpleUnit(std::string_view unit) {
  using enum Dimension;
  constexpr std::array<std::pair<NamedUnit, std::string_view>, 15> kUnits{{
      {{Length, 1}, "m 米 metre meter metres meters metros masl mamsl mnn msnm mbgl mbgs"},
      {{Length, 0.01}, "cm 厘米 centimetres centimeters"},
      {{Length, 0.001}, "mm 毫米 mmetres mmeters"},
      {{Length, 1000}, "km 千米 公里 kmetres kmeters"},
      {{Length, 0.3048}, "ft feet foot ftbgl ftbgs ftasl"},
      {{Length, 1200.0 / 3937}, "usft ftus"},
      {{Voltage, 1}, "v volt volts 伏"},
      {{Voltage, 1e-3}, "mv mvolt mvolts 毫伏"},
      {{Voltage, 1e-6}, "uv uvolt uvolts 微伏"},
      {{Current, 1}, "a amp amps ampere amperes 安"},
      {{Current, 1e-3}, "ma mamp mamps mampere mamperes 毫安"},
      {{Current, 1e-6}, "ua 微安"},
      {{Share, 1}, "fraction"},
      {{Share, 0.01}, "% pct percent"},
      {{Other, 1}, "mv/v mvv v/v mrad rad deg ° ms msec s sec min hz ‰"},
  }};
  const auto found = std::ranges::find_if(kUnits, [&](const auto& entry) { return isListedWord(unit, entry.second); });
  return found == kUnits.end() ? std::nullopt : std::optional(found->first);
}

std::optional<double> factorOfKind(std::string_view unit, Dimension dimension) {
  const std::optional<NamedUnit> found = simpleUnit(unit);
  return found && found->dimension == dimension ? std::optional(found->factor) : std::nullopt;
}

std::optional<double> prefixFactor(std::string_view prefix, bool isMega) {
  if (prefix.empty()) return 1;
  if (prefix == "m") return isMega ? 1e6 : 1e-3;
  return prefix == "k" ? std::optional(1e3) : prefix == "u" ? std::optional(1e-6) : std::nullopt;
}

}  // namespace

std::optional<NamedUnit> parseUnit(std::string_view text) {
  if (text.size() > 24) return std::nullopt;
  const std::string spelling = unitSpelling(text);
  const std::string_view unit = spelling;
  if (const std::optional<NamedUnit> simple = simpleUnit(unit)) return simple;
  // What code pages and the Symbol font make of an ohm sign.
  if (isListedWord(unit, "o w Î©")) return NamedUnit{Dimension::Resistance};
  if (isListedWord(unit, "om wm ?m Î©m")) return NamedUnit{Dimension::Resistivity};
  if (const std::size_t ohm = unit.find("ohm"); ohm != std::string_view::npos) {
    // Among capitals, as in MOHM, an M is more likely milli.
    const std::string_view written = trimmed(text, " ([");
    const std::optional<double> prefix =
        prefixFactor(unit.substr(0, ohm), written.starts_with('M') && !written.starts_with("MOHM") &&
                                              !lowerCase(written).starts_with("milli"));
    // Some write Ohm/m for Ωm.
    const std::string_view length = trimmed(unit.substr(ohm + 3), "/x");
    if (prefix && length.empty()) return NamedUnit{Dimension::Resistance, *prefix};
    const std::optional<double> metres = factorOfKind(length, Dimension::Length);
    return prefix && metres ? std::optional(NamedUnit{Dimension::Resistivity, *prefix * *metres}) : std::nullopt;
  }
  const std::size_t slash = unit.find('/');
  if (slash == std::string_view::npos || slash == 0) return std::nullopt;
  const std::string_view above = unit.substr(0, slash);
  const std::string_view below = unit.substr(slash + 1);
  const std::optional<double> volts = factorOfKind(above, Dimension::Voltage);
  const std::optional<double> amperes = factorOfKind(below, Dimension::Current);
  if (volts && amperes) return NamedUnit{Dimension::Resistance, *volts / *amperes};
  const std::optional<double> siemens = prefixFactor(above.substr(0, slash - 1), false);
  const std::optional<double> metres = factorOfKind(below, Dimension::Length);
  if (above.ends_with('s') && siemens && metres) return NamedUnit{Dimension::Conductivity, *siemens / *metres};
  return std::nullopt;
}

}  // namespace geoelectric
