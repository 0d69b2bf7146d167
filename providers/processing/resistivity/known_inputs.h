#pragma once

#include <vector>

#include "algorithms/resistivity/common/known_ground.h"
#include "providers/layers/boreholes.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"
#include "providers/processing/resistivity/inversion_parameters.h"
#include "providers/processing/resistivity/inverted_volume.h"

namespace geoelectric {

/// INTERFACES and LOGS.
void defineKnownGround(Parameters& parameters);

/// What those parameters hold, in the frame of a survey.
class KnownInputs {
 public:
  KnownInputs(Run& run, const SurveyLayers& survey);

  /// Those that lie near a line, in its coordinates.
  KnownGround alongLine(const SurveyLine& line);
  KnownGround underArea(const Survey& area, const GroundSurface& surface);
  /// Names what no line or area has used.
  void warnOfUnused() const;

  /// Says what the readings make of each interface that was last handed out.
  void announceSupport(const Speaker& say, const SurveyFitSummary& summary) const;

  /// Warn where the readings have overruled a log.
  void compareLogs(const InvertedLine& inverted) const;
  void compareLogs(const VolumeSummary& summary) const;

 private:
  /// Something known, and how near it came to being used.
  struct Use {
    Message name;
    bool used = false;
    double gap = kInfinity;  ///< To the nearest line, m
  };
  struct Outline {
    Use use;
    QString group;  ///< Outlines of one group make one surface under an area
    std::vector<SpacePoint> vertices;
  };
  struct Surface {
    Use use;
    Ground ground;
  };
  struct Log {
    Use use;
    PlanPoint collar;
    std::vector<LoggedInterval> intervals;
  };

  void readOutlines(const InputLayer& layer, const MetricFrame& frame);
  void addLog(const Borehole& hole);
  void compareLog(const Log& log, const std::function<double(double depth)>& modelAt) const;

  Notes& notes_;
  std::vector<Outline> outlines_;
  std::vector<Surface> surfaces_;
  std::vector<Log> logs_;
  std::vector<Message> given_;  ///< The names of the boundaries or surfaces last handed out
};

}  // namespace geoelectric
