#include "providers/formats/interpretation.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/survey/spacing.h"
#include "providers/formats/layout.h"
#include "providers/formats/normalisation/contradictions.h"
#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/normalisation/fixed_electrodes.h"
#include "providers/formats/normalisation/map_ties.h"
#include "providers/formats/normalisation/other_readings.h"
#include "providers/formats/normalisation/units.h"
#include "providers/formats/normalisation/unusable_readings.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

/// pyGIMLi keeps a 2D line's elevations in y, and writes z = 0.
void takeYAsElevation(FileSurvey& survey) {
  if (survey.format != "unified" || survey.onMap || !liesInPlan(survey) || hasElevations(survey)) return;
  std::vector<double> x;
  for (const Electrode& electrode : survey.electrodes) {
    if (electrode.remote || std::abs(electrode.y) > 9000) return;
    x.push_back(electrode.x);
  }
  if (std::ranges::adjacent_find(x, std::greater_equal()) != x.end() || coversArea(survey, kInfinity)) return;
  for (Electrode& electrode : survey.electrodes) electrode.z = std::exchange(electrode.y, 0);
  survey.warn(
      msg::tr("z is 0 and y varies, so y is taken as the elevation; if x and y are map coordinates, set SOURCE_CRS"));
}

/// The flat-ground factors at the positions that the instrument was given.
std::vector<double> nominalFactors(FileSurvey& survey, bool fromResistivity) {
  if (survey.isArea) {
    if (fromResistivity && (hasElevations(survey) || !survey.surface.points.empty()))
      survey.warn(hasElevations(survey) && !survey.alongGround
                      ? msg::tr("the file has apparent resistivities without their geometric factors; they are taken "
                                "to rest on the flat-ground factor of straight-line distances")
                      : msg::tr("the file has apparent resistivities without their geometric factors; they are taken "
                                "to rest on the flat-ground factor of its x and y"));
    return factorsAt(survey, filePlaces(survey));
  }
  LineSurvey line = lineSurveyOf(survey);
  if (survey.alongGround) line.terrain = Terrain();
  const NominalLayout layout = fromResistivity ? nominalLayout(line) : NominalLayout{unrolledPlaces(line)};
  if (fromResistivity && !line.terrain.isLevel())
    survey.warn(layout.horizontal
                    ? msg::tr("the file has apparent resistivities without their geometric factors; they are taken to "
                              "rest on the flat-ground factor of distances measured horizontally")
                    : msg::tr("the file has apparent resistivities without their geometric factors; they are taken to "
                              "rest on the flat-ground factor of distances along the ground"));
  return factorsAt(survey, layout.places);
}

/// Apparent resistivity is positive but for a few readings. Files that say otherwise have lost or turned R's sign.
Signs signsOf(const Survey& survey, const std::vector<double>& flat, ImportLog& log) {
  const std::vector<double>& resistance = survey.at(Column::Resistance);
  std::size_t negative = 0;
  std::size_t signs = 0;
  for (std::size_t i = 0; i < flat.size(); ++i) {
    negative += flat[i] * resistance[i] < 0 ? 1 : 0;
    signs += std::abs(flat[i] * resistance[i]) > 0 ? 1 : 0;
  }
  const bool allTurned = negative > 0 && 10 * negative >= 9 * signs;
  const bool magnitudesOnly = negative >= 3 && quantile(resistance, 0) >= 0;
  if (!allTurned && !magnitudesOnly) return Signs::AsWritten;
  log.warn(magnitudesOnly
               ? msg::tr("the sign of the resistance contradicts the order of the electrodes in %1 of %2 readings; the "
                         "file seems to hold magnitudes, so each gets the sign of its geometric factor",
                         negative, signs)
               : msg::tr("the sign of the resistance contradicts the order of the electrodes in %1 of %2 readings; the "
                         "signs are reversed, as if A and B had been swapped on export",
                         negative, signs));
  return magnitudesOnly ? Signs::Dropped : Signs::Reversed;
}

/// How many times the factors that the file states or implies are those of its electrodes' positions; kNoValue if it
/// has none, or if its rhoa and R agree on none.
double statedScale(FileSurvey& survey) {
  const Rounded stated = statedFactors(survey);
  if (stated.empty()) return kNoValue;
  Rounded ratios = stated / Rounded::exact(nominalFactors(survey, false));
  if (survey.find(Column::K) == nullptr) {
    const Agreement agreement = agreementOf(ratios);
    if (!agreement.holdsForMost()) return kNoValue;
    for (std::size_t i = 0; i < ratios.values.size(); ++i) {
      if (!ratios.isNear(i, agreement.typical)) ratios.values[i] = kNoValue;
    }
  }
  for (double& ratio : ratios.values) ratio = std::abs(ratio);
  return median(ratios.values);
}

/// Notes where the file's rhoa is not k·R, and warns if that is so throughout.
ResistivityConflict compareResistivities(FileSurvey& survey, Contradictions remedy) {
  const std::vector<double>& rhoa = survey.column(Column::Rhoa);
  const std::vector<double>& k = survey.column(Column::K);
  const std::vector<double>& resistance = survey.column(Column::Resistance);
  std::vector<double> ratios;
  ratios.reserve(rhoa.size());
  for (std::size_t i = 0; i < rhoa.size(); ++i) ratios.push_back(rhoa[i] / (k[i] * resistance[i]));
  const double ratio = median(ratios);
  const bool differs = std::abs(ratio - 1) > 0.02;
  if (std::isnan(ratio) || (!differs && survey.notes.empty())) return {};
  ResistivityConflict conflict{.keepsFileRhoa = true};
  const bool usesResistivity = remedy == Contradictions::UseResistivity;
  if (differs && ratio < 0) {
    survey.warn(usesResistivity ? msg::tr("the file's apparent resistivities are of the opposite sign to those of its "
                                          "resistances and positions, and are used")
                                : msg::tr("the file's apparent resistivities are of the opposite sign to those of its "
                                          "resistances and positions, which are used; its own are kept as rhoa_file"));
  } else if (differs) {
    const Message advice =
        adviceOnRatio(roundedColumn(survey, Column::Rhoa) / (Rounded::exact(k) * Rounded::exact(resistance)));
    survey.warn(usesResistivity
                    ? msg::tr("the file's apparent resistivities are typically %1 times those of its resistances and "
                              "positions, and are used. %2",
                              ratio, advice)
                    : msg::tr("the file's apparent resistivities are typically %1 times those of its resistances and "
                              "positions, which are used; its own are kept as rhoa_file. %2",
                              ratio, advice));
  }
  for (std::size_t i = 0; i < rhoa.size(); ++i) {
    if (differs && std::abs(std::abs(ratios[i]) - 1) > 0.02 && rhoa[i] != 0)
      survey.notes.try_emplace(i, Reason::RhoaDiffers, noteOf(Reason::RhoaDiffers, ratios[i]), false);
    if (usesResistivity && std::abs(rhoa[i]) > 0 && (differs || survey.notes.contains(i)))
      conflict.rowsFromRhoa.push_back(i);
  }
  return conflict;
}

void reverseCable(FileSurvey& survey) {
  if (survey.isArea && !survey.listsElectrodes)
    throw InputError(msg::tr("REVERSED needs electrode numbers, but this file gives places over an area; turn it off"));
  std::vector<int> near;
  for (int i = 0; i < std::ssize(survey.electrodes); ++i) {
    if (!survey.electrodes[i].remote) near.push_back(i);
  }
  // Nominal positions are mirrored, so that uneven steps turn with the cable. Surveyed places stay where they are.
  if (!survey.numbersOnly && !hasElevations(survey) && !liesInPlan(survey)) {
    const auto [first, last] = std::ranges::minmax(near, {}, [&](int i) { return survey.electrodes[i].x; });
    const double sum = survey.electrodes[first].x + survey.electrodes[last].x;
    for (Electrode& electrode : survey.electrodes) electrode.x = sum - electrode.x;
    return sortElectrodes(survey);
  }
  std::vector<int> opposite(survey.electrodes.size());
  std::iota(opposite.begin(), opposite.end(), 0);
  for (std::size_t i = 0; i < near.size(); ++i) opposite[near[i]] = near[near.size() - 1 - i];
  survey.renumber(opposite);
}

void scalePositions(FileSurvey& survey, double scale) {
  for (Electrode& electrode : survey.electrodes) {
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
    return survey.remark(msg::tr("the file has electrode numbers but no positions; they are set %1 m apart", scale));
  const double stated = statedScale(survey);
  if (!(stated > 0))
    return survey.warn(
        msg::tr("the file has electrode numbers but no positions; they are set %1 m apart. Give the spacing as SCALE, "
                "or an ELECTRODE_FILE",
                scale));
  // Three digits, as factors are rounded and spacings are round.
  const double unit = std::pow(10, std::floor(std::log10(stated)) - 2);
  scalePositions(survey, unit * std::round(stated / unit));
  survey.remark(
      msg::tr("the file has no positions; its geometric factors give a spacing of %1 m", survey.electrodes.at(1).x));
}

void nameWater(FileSurvey& survey) {
  const auto buried = std::ranges::count_if(survey.electrodes, &Electrode::isBuried);
  if (buried > 0)
    survey.warn(msg::tr("%1 electrodes are buried or underwater. That layout is not supported, so their readings are "
                        "marked not valid",
                        buried)
                    .as(FileIssue::BuriedElectrodes));
  const std::vector<Electrode>& all = survey.electrodes;
  const auto below = std::ranges::count_if(all, [](const Electrode& electrode) { return electrode.z < 0; });
  if (!survey.isArea && all.front().z == 0 && all.back().z == 0 && 10 * below > 7 * std::ssize(all) &&
      std::ranges::none_of(all, [](const Electrode& electrode) { return electrode.z > 0; }))
    survey.warn(
        msg::tr("the line starts and ends at elevation 0 and lies below it between, as on a lake bed. It is read as "
                "dry ground; an underwater layout is not supported, and would give wrong results"));
}

/// Makes the decisions. Each rests on those before it, so it works on a draft of the file in which they take effect.
class Interpreter {
 public:
  Interpreter(FileSurvey file, const ImportOptions& options) : draft_(std::move(file)), options_(options) {}

  Interpretation run() && {
    setDistances();
    if (!draft_.holdsSoundings) result_.remoteRatios = interpretFixedElectrodes(draft_, options_.fixedElectrode);
    restOnRemotes(draft_, result_.remoteRatios);
    const std::vector<double> written = sortedPositions(draft_);
    draft_.numbersOnly ? interpretNumbered() : interpretPositioned();
    layOnTopography(draft_);
    if (!draft_.ties.empty() && !liesInPlan(draft_)) placeOnTies(draft_, written);
    nameWater(draft_);
    computeResistivities(draft_, result_.factorScale, result_.trueFactors);
    questionResistivities(draft_, draft_);
    questionIp(draft_, draft_);
    result_.notes = noteUnusableReadings(draft_, draft_);
    draft_.columns.clear();
    result_.warnings = std::move(draft_.warnings);
    result_.remarks = std::move(draft_.remarks);
    result_.layout = std::move(static_cast<LocalSurvey&>(draft_));
    return std::move(result_);
  }

 private:
  /// A file of electrode numbers has no positions of its own, so its values rest on the true ones.
  void interpretNumbered() {
    scalePositions(draft_, options_.scale);
    if (options_.electrodeTable) takeTable(*options_.electrodeTable);
    if (options_.reversed) reverseCable(draft_);
    interpretColumns(!draft_.numbersOnly || options_.scale != 1);
    if (draft_.numbersOnly) spaceNumberedElectrodes(draft_, options_.scale);
    levelForValues();
    interpretValues();
  }

  /// The values rest on the file's own positions, so the electrodes move to their true ones only afterwards.
  void interpretPositioned() {
    if (!draft_.holdsSoundings) findRemoteElectrodes(draft_);
    takeYAsElevation(draft_);
    classifyLayout(draft_);
    interpretColumns(true);
    levelForValues();
    // Values that rest on the true spacing already are not scaled with the positions.
    const double scale = options_.scale;
    const bool restsOnTrueSpacing = std::abs(scale - 1) > 0.04 && std::abs(statedScale(draft_) / scale - 1) < 0.02;
    if (restsOnTrueSpacing) scalePositions(draft_, scale);
    interpretValues();
    if (options_.reversed) reverseCable(draft_);
    result_.factorScale = restsOnTrueSpacing ? 1 : scale;
    scalePositions(draft_, result_.factorScale);
    if (options_.electrodeTable) moveByTable(*options_.electrodeTable);
  }

  void setDistances() {
    if (options_.distances == Distances::AsTheFormatSays) return;
    draft_.alongGround = draft_.topography.alongGround = draft_.surface.alongGround =
        options_.distances == Distances::AlongGround;
  }

  void takeTable(const ElectrodeTable& table) {
    applyElectrodeTable(draft_, table);
    // The distances of a GPS track are horizontal, whatever the file's are.
    const bool alongGround = draft_.topography.alongGround;
    setDistances();
    if (draft_.track) draft_.topography.alongGround = alongGround;
    findRemoteElectrodes(draft_);
    classifyLayout(draft_);
  }

  /// Where a table moves the electrodes, the instrument's factor no longer describes them.
  void moveByTable(const ElectrodeTable& table) {
    // A table of map coordinates has no use for the file's distances, but needs its elevations.
    if (table.z.empty()) layOnTopography(draft_);
    const std::vector<double> before = nominalFactors(draft_, false);
    const bool wasArea = draft_.isArea;
    takeTable(table);
    std::vector<double> after = nominalFactors(draft_, false);
    std::vector<double> changes(after.size());
    for (std::size_t i = 0; i < after.size(); ++i) changes[i] = std::abs(after[i] / before[i] - 1);
    if (draft_.isArea && !wasArea) {
      draft_.remark(msg::tr("the electrode table spreads the file's line over an area, so k and rhoa are computed anew")
                        .as(FileIssue::FactorsComputedAnew));
      result_.trueFactors = std::move(after);
    } else if (median(changes) > 0.2) {
      draft_.warn(
          msg::tr("the electrode table's spacing differs much from the file's, so k and rhoa are computed anew from "
                  "the table")
              .as(FileIssue::FactorsComputedAnew));
      result_.trueFactors = std::move(after);
    }
  }

  void takeMoves(const std::vector<ColumnMove>& moves) {
    moveColumns(draft_, moves);
    result_.columnMoves.insert(result_.columnMoves.end(), moves.begin(), moves.end());
  }

  /// What each column holds, and in which unit.
  void interpretColumns(bool knowsSpacing) {
    // An instrument knows its own columns.
    if (draft_.format == "table" || draft_.holdsSoundings) {
      if (draft_.rhoaMayBeSp && psIsSelfPotential(draft_, draft_)) takeMoves({{Column::Rhoa, Column::SelfPotential}});
      takeMoves(tryOtherReadings(draft_));
    }
    if (valuesAreMisnamed(draft_, options_.values, knowsSpacing, draft_)) {
      takeMoves({givesResistivity() ? ColumnMove{Column::Rhoa, Column::Resistance}
                                    : ColumnMove{Column::Resistance, Column::Rhoa}});
      if (draft_.errorBasis == ErrorBasis::Resistance || draft_.errorBasis == ErrorBasis::Resistivity)
        draft_.errorBasis = basisOfValues();
    }
    result_.unit = findSignalUnit(draft_, draft_);
    if (result_.unit) convertUnit(draft_, *result_.unit);
  }

  /// Whether the file's own value is rhoa, and not R; until the values are completed.
  bool givesResistivity() const { return draft_.find(Column::Rhoa) && !draft_.find(Column::Resistance); }
  ErrorBasis basisOfValues() const { return givesResistivity() ? ErrorBasis::Resistivity : ErrorBasis::Resistance; }

  /// Values rest on the topography under horizontal distances, but those of a grid on its x and y alone.
  void levelForValues() {
    const bool isFlatGrid = !draft_.surface.xLines.empty() && (draft_.surface.alongGround || givesResistivity());
    if (!draft_.alongGround && !isFlatGrid) layOnTopography(draft_);
  }

  /// The resistance from the best that the file has, the factor behind its apparent resistivity, and the errors.
  void interpretValues() {
    const bool hasFactors = draft_.find(Column::K) != nullptr;
    if (const double scale = hasFactors ? statedScale(draft_) : 1; std::abs(std::log(scale)) > 0.3) {
      draft_.warn(msg::tr(
          "the file's geometric factors are typically %1 times those of its electrodes' positions, by which later "
          "steps go. %2",
          scale, adviceOnRatio(roundedColumn(draft_, Column::K) / Rounded::exact(nominalFactors(draft_, false)))));
    }
    const bool hasSignal = draft_.find(Column::Voltage) && draft_.find(Column::Current);
    // An error in Ω or Ωm is a share of the value that the file wrote beside it.
    const ErrorBasis ofValues = basisOfValues();
    const std::vector<double>& flat = result_.flatFactors =
        nominalFactors(draft_, givesResistivity() && !hasSignal && !hasFactors);
    noteContradictions(draft_, flat, options_.contradictions);
    completeValues(draft_, flat);
    result_.signs = signsOf(draft_, flat, draft_);
    restoreSigns(draft_, result_.signs, flat);
    result_.errorBasis = errorBasisOf(draft_, options_.errorUnit, ofValues, draft_);
    normaliseErrors(draft_, result_.errorBasis, draft_.ipErrorIsLikeError);
    if (options_.errorUnit == ErrorUnit::Detect) questionErrors(draft_, draft_);
    result_.conflict = compareResistivities(draft_, options_.contradictions);
    resolveConflict(draft_, result_.conflict);
  }

  FileSurvey draft_;
  const ImportOptions& options_;
  Interpretation result_;
};

}  // namespace

Interpretation interpret(const FileSurvey& file, const ImportOptions& options) {
  if (!(options.scale > 0)) throw InputError(msg::tr("SCALE is %1; it must be positive", options.scale));
  return Interpreter(file, options).run();
}

LocalSurvey applyInterpretation(const FileSurvey& file, const Interpretation& meaning) {
  LocalSurvey survey = meaning.layout;
  survey.columns = file.columns;
  restOnRemotes(survey, meaning.remoteRatios);
  moveColumns(survey, meaning.columnMoves);
  if (meaning.unit) convertUnit(survey, *meaning.unit);
  completeValues(survey, meaning.flatFactors);
  restoreSigns(survey, meaning.signs, meaning.flatFactors);
  normaliseErrors(survey, meaning.errorBasis, file.ipErrorIsLikeError);
  resolveConflict(survey, meaning.conflict);
  computeResistivities(survey, meaning.factorScale, meaning.trueFactors);
  return survey;
}

}  // namespace geoelectric
