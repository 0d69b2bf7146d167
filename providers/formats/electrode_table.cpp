#include "providers/formats/electrode_table.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/gpx.h"
#include "providers/formats/layout.h"
#include "providers/formats/normalisation/area_table.h"
#include "providers/formats/normalisation/electrode_labels.h"
#include "providers/formats/normalisation/gps_track.h"
#include "providers/formats/text/line_reader.h"
#include "providers/formats/text/stated_units.h"
#include "providers/formats/text/table.h"
#include "providers/formats/text/unit_names.h"

namespace geoelectric {
namespace {

ElectrodeTable readTerrainFile(std::string_view text, DecimalMark mark) {
  ElectrodeTable table;
  double unit = 1;
  LineReader reader(text, "", mark);
  for (reader.expect(msg::tr("the unit")); !reader.isNumber(reader.words()[0]);
       reader.expect(msg::tr("the meaning of x"))) {
    if (const double stated = titleLengthUnit(reader.line()); stated > 0) unit = stated;
  }
  reader.requireWords(1, 1, msg::tr("the meaning of x"));
  table.alongGround = reader.integer(0, msg::tr("the meaning of x"), 1, 2) == 2;
  while (reader.next()) {
    if (trimmed(reader.line()).starts_with(';')) continue;
    reader.requireWords(2, 2, msg::tr("the terrain point"));
    table.distances.push_back(unit * reader.number(0, verbatim("x")));
    table.z.push_back(unit * reader.number(1, msg::tr("the elevation")));
  }
  table.size = table.z.size();
  if (table.size == 0) reader.expect(msg::tr("a terrain point"));
  return table;
}

bool varies(const std::vector<double>& values) {
  return quantile(values, 1) > quantile(values, 0);
}

/// The size of each step from one row to the next.
std::vector<double> stepsOf(const std::vector<double>& values) {
  std::vector<double> steps;
  for (std::size_t row = 1; row < values.size(); ++row) steps.push_back(values[row] - values[row - 1]);
  return steps;
}

bool runsOneWay(const std::vector<double>& steps) {
  return quantile(steps, 0) > 0 || quantile(steps, 1) < 0;
}

/// R2 and other programs for sections keep the elevation in y, and write z = 0 or a flag.
/// Such ground never doubles back in x.
bool isSectionInXy(const ElectrodeTable& table) {
  const auto isHeight = [](double y) { return std::abs(y) < 9000; };
  return !table.z.empty() && std::ranges::all_of(table.z, [](double z) { return z == 0 || z == 1; }) &&
         median(table.z) == 0 && varies(table.y) && std::ranges::all_of(table.y, isHeight) &&
         runsOneWay(stepsOf(table.x)) &&
         // Degrees hardly change along a line.
         std::abs(median(stepsOf(table.x))) > 2e-3;
}

/// The quantities of a table without known headings.
std::vector<Quantity> guessElectrodeColumns(const Table& table) {
  const std::size_t width = table.headings().size();
  const std::vector<double> first = table.numbers({0})[0];
  bool counts = width > 2;
  for (std::size_t row = 0; row < first.size(); ++row) counts = counts && first[row] == static_cast<double>(row + 1);
  if (width == 2) return {Quantity::Distance, Quantity::Elevation};
  if (width == 3 && counts) {
    // x = 1, 2, 3 … with y = 0 is no numbering, and nor is it with R2's elevation and 0.
    const std::vector<std::vector<double>> others = table.numbers({1, 2});
    const std::vector<double> steps = stepsOf(others[0]);
    const bool isSpaced =
        runsOneWay(steps) && (std::abs(median(steps)) >= 1 || quantile(steps, 0.9) - quantile(steps, 0.1) < 1e-6);
    const bool endsWithZero = std::ranges::all_of(others[1], [](double z) { return z == 0; });
    if (varies(others[0]) && (isSpaced || !endsWithZero)) return {Quantity::Number, Quantity::X, Quantity::Elevation};
  }
  if (width == 3) return {Quantity::X, Quantity::Y, Quantity::Elevation};
  if (width == 4) return {Quantity::Number, Quantity::X, Quantity::Y, Quantity::Elevation};
  throw InputError(msg::tr("the table has %1; head them electrode, distance, x, y and z, as far as it has them",
                           table.describeColumns()));
}

/// Whole metres, or five decimals of a degree.
double roundingOf(const ElectrodeTable& table) {
  const auto isCoarse = [unit = table.inDegrees ? 1e-5 : 1](double value) {
    return !(std::abs(std::remainder(value, unit)) > 1e-3 * unit);
  };
  const bool isOnMap = table.inDegrees || std::abs(median(table.y)) > 1e4;
  return isOnMap && std::ranges::all_of(table.x, isCoarse) && std::ranges::all_of(table.y, isCoarse) ? 1 : 0;
}

/// For each electrode, the value on the table's line through (key, value).
std::vector<double> alongKeys(const std::vector<double>& keys, const std::vector<double>& values,
                              const std::vector<double>& wanted, bool extend) {
  std::vector<SectionPoint> points;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (std::isfinite(keys[i] + values[i])) points.push_back({keys[i], values[i]});
  }
  const Terrain curve(std::move(points));
  std::vector<double> result;
  for (const double key : wanted) {
    const bool before = key < curve.vertex(0).x;
    const bool isOutside = before || key > curve.distances().back();
    const SectionPoint p = curve.vertex(before || curve.size() < 2 ? 0 : curve.size() - 2);
    const SectionPoint q = curve.vertex(before ? std::min<std::size_t>(1, curve.size() - 1) : curve.size() - 1);
    result.push_back(extend && isOutside && q.x > p.x ? std::lerp(p.z, q.z, (key - p.x) / (q.x - p.x))
                                                      : curve.elevationAt(key));
  }
  return result;
}

/// Each row is an electrode, or says which by its number or its distance in the file.
void placeElectrodes(FileSurvey& survey, const ElectrodeTable& table, const std::vector<double>& x) {
  const bool byDistance = table.numbers.empty() && !table.distances.empty() && !table.x.empty();
  std::vector<double> keys = byDistance ? table.distances : table.numbers;
  if (keys.empty()) {
    keys.resize(table.size);
    std::iota(keys.begin(), keys.end(), 1);
  }
  if (survey.numbersOnly && !byDistance) {
    requireWithin(quantile(keys, 1), kMostElectrodes, msg::tr("electrodes"), msg::tr("check the table's numbers"));
    while (static_cast<double>(survey.electrodes.size()) + 1 <= quantile(keys, 1))
      survey.electrodes.push_back(
          {.x = survey.electrodes.back().x +
                survey.electrodes.back().x / std::max(1.0, static_cast<double>(survey.electrodes.size()) - 1),
           .z = kNoValue});
  }
  std::vector<Electrode*> targets;
  std::vector<double> wanted;
  for (std::size_t i = 0; i < survey.electrodes.size(); ++i) {
    if (survey.electrodes[i].remote) continue;
    targets.push_back(&survey.electrodes[i]);
    wanted.push_back(byDistance ? survey.electrodes[i].x : static_cast<double>(i + 1));
  }
  if (quantile(wanted, 0) < quantile(keys, 0) || quantile(wanted, 1) > quantile(keys, 1))
    survey.warn(msg::tr(
        "the electrode table does not reach both ends of the line; beyond it the line runs straight on and level"));
  if (table.size < targets.size())
    survey.remark(msg::tr("the electrode table has %1 rows for %2 electrodes; the others are interpolated", table.size,
                          targets.size()));
  const auto assign = [&](const std::vector<double>& values, double Electrode::*member, bool extend) {
    if (values.empty()) return;
    if (const auto gaps = std::ranges::count_if(values, [](double value) { return std::isnan(value); }); gaps > 0)
      survey.warn(msg::tr("a column of the electrode table has %1 blank cell(s), which are interpolated", gaps));
    const std::vector<double> own = alongKeys(keys, values, wanted, extend);
    for (std::size_t i = 0; i < targets.size(); ++i) targets[i]->*member = own[i];
  };
  assign(x, &Electrode::x, true);
  assign(table.y, &Electrode::y, true);
  assign(table.z, &Electrode::z, false);
  const auto atTargets = [&](const std::vector<double>& values) {
    return values.empty() ? values : alongKeys(keys, values, wanted, false);
  };
  const std::vector<double> buried = atTargets(table.buried);
  const std::vector<double> depths = atTargets(table.depths);
  const std::vector<double> remote = atTargets(table.remote);
  for (std::size_t i = 0; i < buried.size(); ++i)
    targets[i]->depth = buried[i] > 0.5 && !depths.empty() ? depths[i] : unstatedDepth(buried[i] > 0.5);
  for (std::size_t i = 0; i < remote.size(); ++i) targets[i]->remote = remote[i] > 0.5;
  if (x.empty()) return;
  survey.numbersOnly = survey.alongGround = false;
  survey.onMap = survey.onMap || table.onMap;
  if (table.size < targets.size() && coversArea(survey, kInfinity))
    survey.warn(
        msg::tr("the electrodes that the table lacks are set evenly between those before and after them; over an area, "
                "that holds only if it has both ends of every row"));
  survey.remark(
      msg::tr("positions come from the electrode table, and are taken as horizontal; if they were taped along the "
              "ground, set DISTANCES"));
  if (!table.y.empty() && table.use == PointUse::Detect && liesInPlan(survey))
    survey.remark(msg::tr(
        "the table's points are taken as the electrodes' own places; if they only mark the line, set POSITIONS"));
}

/// Reads the flags that are known, and names the columns of numbers that may be the missing elevations.
void readOtherElectrodeColumns(const Table& table, const std::vector<Heading>& headings, ElectrodeTable& result) {
  std::string unknown;
  const std::vector<std::string_view> first = table.cells(0);
  for (std::size_t column = 0; column < std::min(headings.size(), first.size()); ++column) {
    const Heading heading = withUnitSplit(headings[column]);
    if (heading.quantity != Quantity::Unknown) continue;
    if (heading.name == "depth" && result.buried.empty() && table.isNumber(first[column])) {
      result.depths = table.numbers({column})[0];
      const std::optional<NamedUnit> named = parseUnit(heading.unit);
      const double unit = named && named->dimension == Dimension::Length ? named->factor : table.lengthUnit();
      for (double& depth : result.depths) {
        depth = std::isnan(depth) ? 0 : std::abs(depth) * unit;
        result.buried.push_back(depth != 0 ? 1 : 0);
      }
    } else if (heading.name == "remote") {
      for (const std::string_view cell : table.texts(column))
        result.remote.push_back(isListedWord(lowerCase(cell), "1 1.0 true yes y x") ? 1 : 0);
    } else if (table.isNumber(first[column]) && !heading.text.empty()) {
      unknown += concat(unknown.empty() ? "" : ", ", inQuotes(heading.text));
    }
  }
  if (!unknown.empty() && result.z.empty())
    result.warnings.push_back(
        msg::tr("these columns of the electrode table are not known, and are not used: %1. If one holds the "
                "elevations, head it z",
                unknown));
}

void placeByTable(FileSurvey& survey, const ElectrodeTable& table) {
  if (survey.isArea) return applyAreaTable(survey, table);
  if (takeAsTrack(survey, table)) return;
  const auto near = static_cast<std::size_t>(std::ranges::count(survey.electrodes, false, &Electrode::remote));
  const std::vector<double>& x = table.x.empty() ? table.distances : table.x;
  const bool rowForEach =
      !table.alongGround &&
      (survey.numbersOnly ? table.size >= near : table.size == near && (!table.x.empty() || x.empty()));
  if (!table.numbers.empty() || rowForEach || (!table.distances.empty() && !table.x.empty()))
    return placeElectrodes(survey, table, x);
  if (table.onMap || varies(table.y) || table.z.empty() || x.empty()) {
    throw InputError(msg::tr(
        "the electrode table has %1 rows for %2 electrodes; add a column \"electrode\" or \"distance\" that says where "
        "each row belongs. If it is a track along the line, check its CRS and SCALE, or say so with POSITIONS",
        table.size, near));
  }
  if (!survey.topography.points.empty())
    survey.warn(msg::tr("the elevation table takes the place of the file's own topography"));
  survey.topography = {.alongGround = table.alongGround.value_or(survey.alongGround)};
  for (std::size_t i = 0; i < table.size; ++i) {
    if (std::isfinite(x[i] + table.z[i])) survey.topography.points.push_back({x[i], table.z[i]});
  }
  if (survey.topography.points.size() < table.size)
    survey.warn(msg::tr("%1 row(s) of the elevation table lack a value, and are bridged",
                        table.size - survey.topography.points.size()));
  for (Electrode& electrode : survey.electrodes) electrode.z = kNoValue;
}

}  // namespace

ElectrodeTable readElectrodeTable(std::string_view text, DecimalMark mark, const LineSize& line) {
  if (isGpx(text)) return readGpx(text, line);
  const std::string head = lowerCase(text.substr(0, 300));
  if (head.find("unit=") != std::string::npos || head.find("trn file") != std::string::npos)
    return readTerrainFile(text, mark);
  const Table table(text, mark);
  std::vector<Heading> headings = table.headings();
  const bool isGuessed = std::ranges::none_of(headings, [](const Heading& heading) {
    return heading.quantity >= Quantity::X && heading.quantity <= Quantity::Distance;
  });
  if (isGuessed) {
    const std::vector<Quantity> guessed = guessElectrodeColumns(table);
    for (std::size_t i = 0; i < guessed.size(); ++i) headings[i].quantity = guessed[i];
  }
  ElectrodeTable result{.inDegrees = table.find(Quantity::Longitude) && !table.find(Quantity::X), .size = table.size()};
  const std::vector<std::pair<Quantity, std::vector<double>*>> slots{{Quantity::Number, &result.numbers},
                                                                     {Quantity::Distance, &result.distances},
                                                                     {Quantity::X, &result.x},
                                                                     {Quantity::Y, &result.y},
                                                                     {Quantity::Longitude, &result.x},
                                                                     {Quantity::Latitude, &result.y},
                                                                     {Quantity::N, &result.y},
                                                                     {Quantity::Elevation, &result.z},
                                                                     {Quantity::Buried, &result.buried}};
  for (const auto& [quantity, values] : slots) {
    const auto heading = std::ranges::find(headings, quantity, &Heading::quantity);
    if (heading == headings.end() || !values->empty()) continue;
    const auto column = static_cast<std::size_t>(heading - headings.begin());
    if (quantity == Quantity::Number) {
      // Names such as E1 leave the rows in their order.
      const std::vector<std::string_view> cells = table.texts(column);
      if (2 * std::ranges::count_if(cells, [&](std::string_view cell) { return table.isNumber(cell); }) <=
          std::ssize(cells))
        continue;
      if (const auto blank = std::ranges::find_if(cells, isMissingValue); blank != cells.end())
        result.warnings.push_back(msg::tr(
            "line %1 of the electrode table has no electrode number; such rows place no electrode, so fill it in",
            table.lineOf(blank - cells.begin())));
    }
    *values = table.numbers({column})[0];
    double unit = 1;
    if (quantity == Quantity::Distance || quantity == Quantity::Elevation) {
      unit = metresIn(*heading, table.lengthUnit());
    } else if (quantity == Quantity::X || quantity == Quantity::Y || quantity == Quantity::N) {
      if (quantity == Quantity::X || planUnitOf(*heading) > 0) result.planUnit = table.planUnit(column);
      unit = result.planUnit > 0 ? result.planUnit : 1;
    }
    for (double& value : *values) value *= unit;
    if (std::isnan(quantile(*values, 0))) values->clear();
  }
  result.remark = table.lengthUnitRemark();
  readOtherElectrodeColumns(table, headings, result);
  if (isGuessed && isSectionInXy(result)) {
    if (varies(result.z)) result.buried = result.z;
    result.z = std::exchange(result.y, std::vector<double>(result.size));
    result.warnings.push_back(msg::tr(
        "the last column of the electrode table is 0, or 1 for a buried electrode, and the one before it varies, so "
        "that is taken as the elevation, as R2 writes it; if they are map coordinates, head the columns x, y and z"));
  }
  result.inDegrees = result.inDegrees && std::max(quantile(result.y, 1), -quantile(result.y, 0)) <= 90;
  result.rounding = roundingOf(result);
  // DCIP2D starts with the number of points and the top of its mesh.
  if (!table.hasHeadings() && result.size > 2 && result.distances.size() == result.size &&
      result.z.size() == result.size && result.distances[0] == static_cast<double>(result.size - 1) &&
      (result.distances[1] < result.distances[0]) == (result.distances[1] < result.distances[2])) {
    result.distances.erase(result.distances.begin());
    result.z.erase(result.z.begin());
    result.alongGround = false;
    --result.size;
  }
  if (result.z.empty() && result.x.empty() && result.distances.empty())
    throw InputError(msg::tr("the table has %1, but no positions or elevations; head them x, y, z or distance",
                             table.describeColumns()));
  return result;
}

void applyElectrodeTable(FileSurvey& survey, const ElectrodeTable& table) {
  survey.remark(table.remark);
  for (const Message& warning : table.warnings) survey.warn(warning);
  const std::optional<ElectrodeTable> counted = matchLabels(survey, table);
  placeByTable(survey, counted ? *counted : table);
}

}  // namespace geoelectric
