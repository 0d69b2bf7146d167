#include "providers/formats/text/stated_units.h"

#include <algorithm>

#include "algorithms/core/error.h"
#include "algorithms/core/numbers.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

constexpr std::string_view kUnitWords = "unit units unidad unidades unidade unité unite unités einheit uom 单位";

/// Calls `take` with each word of a title, in lower case, and the unit that follows it.
template <typename Take>
void forTitleUnits(std::string_view title, const Take& take) {
  for (title = title.substr(0, 1 << 13); !title.empty();) {
    std::vector<std::string_view> words = splitWords(takeLine(title), " \t:=,;|\"#!()[]");
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
      std::size_t next = i + 1;
      while (next + 1 < words.size() && isListedWord(lowerCase(words[next]), "in are is en")) ++next;
      // "Elevation units: ft" says nothing of other lengths.
      const Quantity before = i > 0 && isListedWord(lowerCase(words[i]), kUnitWords)
                                  ? parseHeading(words[i - 1]).quantity
                                  : Quantity::Unknown;
      const bool isOwn = before >= Quantity::Resistance && before <= Quantity::Distance;
      take(lowerCase(words[isOwn ? i - 1 : i]), trimmed(words[next], "."));
    }
  }
}

}  // namespace

bool isUnitRow(const std::vector<std::string_view>& cells) {
  const auto isUnit = [](std::string_view cell) {
    return cell.empty() || cell == "-" || cell.starts_with('(') || cell.starts_with('[') || cell.starts_with("Ω") ||
           parseUnit(cell);
  };
  return std::ranges::all_of(cells, isUnit) && !std::ranges::all_of(cells, isMissingValue);
}

void takeTitleUnits(std::string_view title, std::vector<Heading>& headings) {
  forTitleUnits(title, [&](const std::string& word, std::string_view text) {
    const std::optional<NamedUnit> unit = parseUnit(text);
    if (!unit) return;
    const Heading named = parseHeading(word);
    for (Heading& heading : headings) {
      const Quantity quantity = heading.quantity;
      // In "A B M N", M is no metre.
      const bool isElectrode = quantity >= Quantity::A && quantity <= Quantity::N;
      const bool isPotential = quantity == Quantity::Value || quantity == Quantity::SelfPotential;
      const bool suits = isPotential                ? unit->dimension == Dimension::Voltage
                         : quantity == Quantity::Ip ? unit->dimension >= Dimension::Share
                                                    : unit->dimension == dimensionOf(quantity) &&
                                                          unit->dimension != Dimension::Other && !isElectrode;
      if (suits && quantity == named.quantity && heading.unit.empty()) setUnit(heading, text);
    }
  });
}

double titleLengthUnit(std::string_view title) {
  double metres = kNoValue;
  forTitleUnits(title, [&](const std::string& word, std::string_view text) {
    const bool isGeneral = isListedWord(word, kUnitWords);
    const std::optional<NamedUnit> unit = parseUnit(isGeneral && lowerCase(text) == "f" ? "ft" : text);
    if (unit && unit->dimension == Dimension::Length &&
        (isGeneral || isListedWord(word, "lengths distances depths positions spacings coordinates")))
      metres = unit->factor;
  });
  return metres;
}

std::optional<std::size_t> columnMeasuredBy(std::size_t column, std::span<const Heading> headings) {
  const std::string lower = lowerCase(headings[column].text);
  std::string named;
  bool isMarked = lower.empty();
  for (const std::string_view word : splitWords(lower, " _-.()[]")) {
    if (isListedWord(word, kUnitWords))
      isMarked = true;
    else if (!isListedWord(word, "of de"))
      named += word;
  }
  for (const std::string_view word : splitWords(kUnitWords, " ")) {
    if (isMarked || !(named.starts_with(word) || named.ends_with(word))) continue;
    named.erase(named.starts_with(word) ? 0 : named.size() - word.size(), word.size());
    isMarked = true;
  }
  if (!isMarked) return std::nullopt;
  for (std::size_t other = 0; other < headings.size() && !named.empty(); ++other) {
    if (other != column && headings[other].name == named) return other;
  }
  if (isListedWord(named, "depth depths length lengths")) return column;
  return column > 0 ? std::optional(column - 1) : std::nullopt;
}

double commonLengthUnit(std::span<const std::string_view> cells, const Heading& heading) {
  const std::optional<NamedUnit> first = parseUnit(cells.front());
  for (const std::string_view cell : cells) {
    const std::optional<NamedUnit> own = parseUnit(cell);
    if (!first || !own || own->dimension != Dimension::Length || own->factor != first->factor)
      throw InputError(msg::tr("the column %1 has %2; give one unit of length for all rows, such as m, cm or ft",
                               inQuotes(heading.text), inQuotes(cell)));
  }
  return first->factor;
}

bool areUnitsOf(std::span<const std::string_view> cells, const Heading& measured) {
  const std::optional<NamedUnit> first = cells.empty() ? std::nullopt : parseUnit(cells.front());
  if (!first) return false;
  if (measured.quantity != Quantity::Unknown && first->dimension == dimensionOf(measured.quantity)) return true;
  return std::ranges::all_of(cells, [&](std::string_view cell) {
    const std::optional<NamedUnit> own = parseUnit(cell);
    // Km is a formation of the Cretaceous, and no hole is logged in kilometres.
    return own && own->dimension == first->dimension && !(own->dimension == Dimension::Length && own->factor > 1);
  });
}

}  // namespace geoelectric
