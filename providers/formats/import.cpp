#include "providers/formats/import.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/layout.h"
#include "providers/formats/normalisation/contradictions.h"
#include "providers/formats/normalisation/fixed_electrodes.h"
#include "providers/formats/normalisation/map_ties.h"
#include "providers/formats/normalisation/other_readings.h"
#include "providers/formats/normalisation/units.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

/// pyGIMLi keeps a 2D line's elevations in y, and writes z = 0.
void takeYAsElevation(FileSurvey& survey) {
  if (survey.format != "unified" || survey.onMap || !liesInPlan(survey) || hasElevations(survey)) return;
  std::vector<double> x;
  for (const FileElectrode& electrode : survey.electrodes) {
    if (electrode.remote || std::abs(electrode.y) > 9000) return;
    x.push_back(electrode.x);
  }
  if (std::ranges::adjacent_find(x, std::greater_equal()) != x.end() || coversArea(survey, kInfinity)) return;
  for (FileElectrode& electrode : survey.electrodes) electrode.z = std::exchange(electrode.y, 0);
  survey.warn("z is 0 and y varies, so y is taken as the elevation; if x and y are map coordinates, set SOURCE_CRS");
}

/// The flat-ground factors at the positions that the instrument was given.
std::vector<double> nominalFactors(FileSurvey& survey, bool fromResistivity) {
  if (survey.isArea) {
    if (fromResistivity && (hasElevations(survey) || !survey.surface.points.empty()))
      survey.warn(
          "the file has apparent resistivities without their geometric factors; they are taken to rest on the "
          "flat-ground factor of ",
          hasElevations(survey) && !survey.alongGround ? "straight-line distances" : "its x and y");
    return factorsAt(survey, filePlaces(survey));
  }
  LineSurvey line = lineSurveyOf(survey);
  if (survey.alongGround) line.terrain = Terrain();
  const NominalLayout layout = fromResistivity ? nominalLayout(line) : NominalLayout{unrolledPlaces(line)};
  if (fromResistivity && !line.terrain.isLevel())
    survey.warn(
        "the file has apparent resistivities without their geometric factors; they are taken to rest on the "
        "flat-ground factor of distances ",
        layout.horizontal ? "measured horizontally" : "along the ground");
  return factorsAt(survey, layout.places);
}

/// Apparent resistivity is positive but for a few readings. Files that say otherwise have lost or turned R's sign.
void settleSigns(FileSurvey& survey, const std::vector<double>& flat) {
  std::vector<double>& resistance = survey.column("resistance");
  std::vector<double>& k = survey.column("k");
  std::size_t negative = 0;
  std::size_t signs = 0;
  for (std::size_t i = 0; i < flat.size(); ++i) {
    negative += flat[i] * resistance[i] < 0 ? 1 : 0;
    signs += std::abs(flat[i] * resistance[i]) > 0 ? 1 : 0;
  }
  const bool allTurned = negative > 0 && 10 * negative >= 9 * signs;
  const bool magnitudesOnly = negative >= 3 && quantile(resistance, 0) >= 0;
  if (!allTurned && !magnitudesOnly) return;
  for (std::size_t i = 0; i < flat.size(); ++i) {
    if (!std::isfinite(flat[i])) continue;
    resistance[i] = magnitudesOnly ? std::copysign(resistance[i], flat[i]) : -resistance[i];
    k[i] = std::copysign(k[i], flat[i]);
  }
  survey.warn("the sign of the resistance contradicts the order of the electrodes in ", negative, " of ", signs,
              " readings; ",
              magnitudesOnly ? "the file seems to hold magnitudes, so each gets the sign of its geometric factor"
                             : "the signs are reversed, as if A and B had been swapped on export");
}

/// How many times the factors that the file states or implies are those of its electrodes' positions; kNoValue if it
/// has none, or if its rhoa and R agree on none.
double statedScale(FileSurvey& survey) {
  const Rounded stated = statedFactors(survey);
  if (stated.empty()) return kNoValue;
  Rounded ratios = stated / Rounded::exact(nominalFactors(survey, false));
  if (survey.find("k") == nullptr) {
    const Agreement agreement = agreementOf(ratios);
    if (!agreement.holdsForMost()) return kNoValue;
    for (std::size_t i = 0; i < ratios.values.size(); ++i) {
      if (!ratios.isNear(i, agreement.typical)) ratios.values[i] = kNoValue;
    }
  }
  for (double& ratio : ratios.values) ratio = std::abs(ratio);
  return median(ratios.values);
}

/// Keeps the file's rhoa where it is not k·R, and warns if that is so throughout.
void compareResistivities(FileSurvey& survey, Contradictions remedy) {
  const std::vector<double>& rhoa = survey.column("rhoa");
  const std::vector<double>& k = survey.column("k");
  std::vector<double>& resistance = survey.column("resistance");
  std::vector<double> ratios;
  ratios.reserve(rhoa.size());
  for (std::size_t i = 0; i < rhoa.size(); ++i) ratios.push_back(rhoa[i] / (k[i] * resistance[i]));
  const double ratio = median(ratios);
  const bool differs = std::abs(ratio - 1) > 0.02;
  if (std::isnan(ratio) || (!differs && survey.notes.empty())) return;
  survey.column("rhoa_file") = rhoa;
  const bool usesResistivity = remedy == Contradictions::UseResistivity;
  if (differs)
    survey.warn("the file's apparent resistivities are ",
                ratio < 0 ? "of the opposite sign to" : message("typically ", ratio, " times"),
                " those of its resistances and positions",
                usesResistivity ? ", and are used" : ", which are used; its own are kept as rhoa_file",
                ratio < 0
                    ? ""
                    : adviceOnRatio(roundedColumn(survey, "rhoa") / (Rounded::exact(k) * Rounded::exact(resistance))));
  for (std::size_t i = 0; i < rhoa.size(); ++i) {
    if (differs && std::abs(std::abs(ratios[i]) - 1) > 0.02 && rhoa[i] != 0)
      survey.notes.try_emplace(i, ReadingNote{message("the file's rhoa is ", ratios[i], " times k·R")});
    if (usesResistivity && std::abs(rhoa[i]) > 0 && (differs || survey.notes.contains(i)))
      resistance[i] = rhoa[i] / k[i];
  }
}

/// Fills resistance from the best that the file has, and k with the factor behind its apparent resistivity.
void recoverResistance(FileSurvey& survey, const ImportOptions& options) {
  if (const double scale = survey.find("k") ? statedScale(survey) : 1; std::abs(std::log(scale)) > 0.3) {
    survey.warn("the file's geometric factors are typically ", scale,
                " times those of its electrodes' positions, by which later steps go",
                adviceOnRatio(roundedColumn(survey, "k") / Rounded::exact(nominalFactors(survey, false))));
  }
  const std::vector<double>* voltage = survey.find("voltage");
  const std::vector<double>* current = survey.find("current");
  const bool fromResistivity = survey.find("rhoa") && !survey.find("resistance") && !(voltage && current);
  const std::vector<double> flat = nominalFactors(survey, fromResistivity && !survey.find("k"));
  noteContradictions(survey, flat, options.contradictions);
  const std::vector<double>& rhoa = survey.column("rhoa");
  std::vector<double>& resistance = survey.column("resistance");
  std::vector<double>& k = survey.column("k");
  for (std::size_t i = 0; i < flat.size(); ++i) {
    if (!(std::abs(k[i]) > 0)) k[i] = flat[i];
    if (std::isnan(resistance[i]))
      resistance[i] = voltage && current && std::abs((*current)[i]) > 0 && std::isfinite((*voltage)[i])
                          ? (*voltage)[i] / (*current)[i]
                          : rhoa[i] / k[i];
  }
  settleSigns(survey, flat);
  // An error in Ω or Ωm is a share of the value that the file wrote beside it.
  settleErrors(survey, options.errorUnit);
  compareResistivities(survey, options.contradictions);
}

void reverseCable(FileSurvey& survey) {
  if (survey.isArea && !survey.listsElectrodes)
    throw InputError("REVERSED needs electrode numbers, but this file gives places over an area; turn it off");
  std::vector<int> near;
  for (int i = 0; i < std::ssize(survey.electrodes); ++i) {
    if (!survey.electrodes[i].remote) near.push_back(i);
  }
  // Nominal positions are mirrored, so that uneven steps turn with the cable. Surveyed places stay where they are.
  if (!survey.numbersOnly && !hasElevations(survey) && !liesInPlan(survey)) {
    const auto [first, last] = std::ranges::minmax(near, {}, [&](int i) { return survey.electrodes[i].x; });
    const double sum = survey.electrodes[first].x + survey.electrodes[last].x;
    for (FileElectrode& electrode : survey.electrodes) electrode.x = sum - electrode.x;
    return sortElectrodes(survey);
  }
  std::vector<int> opposite(survey.electrodes.size());
  std::iota(opposite.begin(), opposite.end(), 0);
  for (std::size_t i = 0; i < near.size(); ++i) opposite[near[i]] = near[near.size() - 1 - i];
  for (Quadrupole& reading : survey.readings) reading = reading.renumbered(opposite);
}

void scalePositions(FileSurvey& survey, double scale) {
  for (FileElectrode& electrode : survey.electrodes) {
    electrode.x *= scale;
    electrode.y *= scale;
  }
  for (SpacePoint& point : survey.surface.points) point = {point.x * scale, point.y * scale, point.z};
  for (std::vector<double>* lines : {&survey.surface.xLines, &survey.surface.yLines}) {
    for (double& line : *lines) line *= scale;
  }
}

/// Without a SCALE, the file's own factors give the spacing.
void spaceNumberedElectrodes(FileSurvey& survey, double scale) {
  if (scale != 1)
    return survey.remark("the file has electrode numbers but no positions; they are set ", scale, " m apart");
  const double stated = statedScale(survey);
  if (!(stated > 0))
    return survey.warn("the file has electrode numbers but no positions; they are set ", scale,
                       " m apart. Give the spacing as SCALE, or an ELECTRODE_FILE");
  // Three digits, as factors are rounded and spacings are round.
  const double unit = std::pow(10, std::floor(std::log10(stated)) - 2);
  scalePositions(survey, unit * std::round(stated / unit));
  survey.remark("the file has no positions; its geometric factors give a spacing of ", survey.electrodes.at(1).x, " m");
}

void nameWater(FileSurvey& survey) {
  const auto buried = std::ranges::count(survey.electrodes, true, &FileElectrode::buried);
  if (buried > 0)
    survey.warn(
        buried,
        " electrodes are buried or underwater. That layout is not supported, so their readings are marked not valid");
  const std::vector<FileElectrode>& all = survey.electrodes;
  const auto below = std::ranges::count_if(all, [](const FileElectrode& electrode) { return electrode.z < 0; });
  if (!survey.isArea && all.front().z == 0 && all.back().z == 0 && 10 * below > 7 * std::ssize(all) &&
      std::ranges::none_of(all, [](const FileElectrode& electrode) { return electrode.z > 0; }))
    survey.warn(
        "the line starts and ends at elevation 0 and lies below it between, as on a lake bed. It is read as dry "
        "ground; an underwater layout is not supported, and would give wrong results");
}

}  // namespace

void settleSurvey(FileSurvey& survey, const ImportOptions& options) {
  if (!(options.scale > 0)) throw InputError("SCALE is ", options.scale, "; it must be positive");
  const auto setDistances = [&] {
    if (options.distances != Distances::AsTheFormatSays)
      survey.alongGround = survey.topography.alongGround = survey.surface.alongGround =
          options.distances == Distances::AlongGround;
  };
  const auto applyTable = [&] {
    if (!options.electrodeTable) return;
    applyElectrodeTable(survey, *options.electrodeTable);
    // The distances of a GPS track are horizontal, whatever the file's are.
    const bool alongGround = survey.topography.alongGround;
    setDistances();
    if (survey.track) survey.topography.alongGround = alongGround;
    findRemoteElectrodes(survey);
    settleLayout(survey);
  };
  setDistances();
  if (!survey.holdsSoundings) settleFixedElectrodes(survey, options.fixedElectrode);
  const std::vector<double> written = sortedPositions(survey);
  // An apparent resistivity rests on the file's own positions; where it has none, on the true ones.
  const bool hadPositions = !survey.numbersOnly;
  if (hadPositions) {
    if (!survey.holdsSoundings) findRemoteElectrodes(survey);
    takeYAsElevation(survey);
    settleLayout(survey);
    tryOtherReadings(survey);
    settleValueUnits(survey, options.values, true);
  } else {
    scalePositions(survey, options.scale);
    applyTable();
    if (options.reversed) reverseCable(survey);
    tryOtherReadings(survey);
    settleValueUnits(survey, options.values, !survey.numbersOnly || options.scale != 1);
    if (survey.numbersOnly) spaceNumberedElectrodes(survey, options.scale);
  }
  // The apparent resistivities of a grid rest on its x and y alone.
  const bool levelsLater = !survey.surface.xLines.empty() && (survey.surface.alongGround || survey.givesResistivity);
  if (!survey.alongGround && !levelsLater) layOnTopography(survey);
  // Values that rest on the true spacing already are not scaled with the positions.
  const bool scalesFirst = hadPositions && options.scale != 1 &&
                           std::abs(statedScale(survey) / options.scale - 1) < 0.02 &&
                           std::abs(options.scale - 1) > 0.04;
  if (scalesFirst) scalePositions(survey, options.scale);
  recoverResistance(survey, options);
  std::vector<double>& k = survey.column("k");
  if (hadPositions) {
    if (options.reversed) reverseCable(survey);
    const double scale = scalesFirst ? 1 : options.scale;
    scalePositions(survey, scale);
    for (double& factor : k) factor *= scale;
  }
  if (hadPositions && options.electrodeTable) {
    // A table of map coordinates has no use for the file's distances, but needs its elevations.
    if (options.electrodeTable->z.empty()) layOnTopography(survey);
    const std::vector<double> before = nominalFactors(survey, false);
    const bool wasArea = survey.isArea;
    applyTable();
    // Where a table moves the electrodes, the instrument's factor no longer describes them.
    std::vector<double> after = nominalFactors(survey, false);
    std::vector<double> changes;
    for (std::size_t i = 0; i < k.size(); ++i) changes.push_back(std::abs(after[i] / before[i] - 1));
    if (survey.isArea && !wasArea) {
      survey.remark("the electrode table spreads the file's line over an area, so k and rhoa are computed anew");
      k = std::move(after);
    } else if (median(changes) > 0.2) {
      survey.warn(
          "the electrode table's spacing differs much from the file's, so k and rhoa are computed anew from the table");
      k = std::move(after);
    }
  }
  layOnTopography(survey);
  if (!survey.ties.empty() && !liesInPlan(survey)) placeOnTies(survey, written);
  nameWater(survey);
  std::ranges::transform(k, survey.column("resistance"), survey.column("rhoa").begin(), std::multiplies());
  questionResistivities(survey);
  questionIp(survey);
}

}  // namespace geoelectric
