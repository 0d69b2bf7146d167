#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "providers/formats/text/headings.h"

// Units that a table states outside its headings.

namespace geoelectric {

/// Whether the cells are a row of units, as stands below the headings.
bool isUnitRow(const std::vector<std::string_view>& cells);

/// Gives the headings that have no unit the one that a title states for them, as in "Vp = mV, In in mA".
void takeTitleUnits(std::string_view title, std::vector<Heading>& headings);

/// Metres in the unit that a title states for all lengths, as in "Units: feet" or "Depths in cm"; else kNoValue.
double titleLengthUnit(std::string_view title);

/// For a column that holds units, the one that they belong to: that which its heading names, as Unit_I does, or else
/// the one before it.
/// One such as "depth_unit", which holds for all lengths, gives itself.
std::optional<std::size_t> columnMeasuredBy(std::size_t column, std::span<const Heading> headings);

/// Metres in the unit that the cells of that one state. Throws unless it is one known unit throughout.
double commonLengthUnit(std::span<const std::string_view> cells, const Heading& heading);

/// Whether the cells of such a column are units. In a log, a column "unit" names rocks, with codes such as A and B.
bool areUnitsOf(std::span<const std::string_view> cells, const Heading& measured);

}  // namespace geoelectric
