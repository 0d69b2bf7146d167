#pragma once

#include <optional>
#include <vector>

#include "algorithms/survey/line_path.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// A survey in its crew's own coordinates, before it is put on the map.
struct LocalSurvey : Survey {
  bool isArea = false;            ///< The electrodes cover an area
  bool alongGround = false;       ///< x is taped along the ground, else horizontal
  bool onMap = false;             ///< x and y are map coordinates, even if y is the same throughout
  std::optional<LinePath> track;  ///< From GPS points: the course of the line, from its first electrode
};

/// Those that are not remote. Throws if there are fewer than two.
std::vector<Electrode> nearElectrodes(const Survey& survey);

/// The x of the electrodes that are not remote, rising.
std::vector<double> sortedPositions(const Survey& survey);

/// Whether any near electrode has an elevation other than 0.
bool hasElevations(const Survey& survey);

/// Whether the near electrodes have coordinates in plan, and not just a distance along x.
bool liesInPlan(const LocalSurvey& survey);

/// Whether the near electrodes cover an area, or bend by more than `mostBend`.
bool coversArea(const LocalSurvey& survey, double mostBend);

/// The line through the near electrodes. Its distances count from the first, or are their x if they do not lie in plan.
/// For an area it is the x axis.
LinePath planPathOf(const LocalSurvey& survey);

/// The electrodes and readings, projected on the survey's own line. An area has none, and keeps its places. An
/// electrode without an elevation is at 0.
LineSurvey lineSurveyOf(const LocalSurvey& survey);

}  // namespace geoelectric
