#pragma once

#include <span>
#include <vector>

#include "algorithms/resistivity/sounding/sounding.h"
#include "providers/processing/resistivity/inverted_line.h"

namespace geoelectric {

/// The input and the result of one sounding.
struct InvertedSounding {
  QString name;
  const SurveyLine* line = nullptr;
  double distance = 0;  ///< Of its middle along that line
  LineSurvey survey;
  std::vector<std::size_t> rows;
  Measurements measured;
  IpUnit unit;
  SoundingSummary summary;

  PlanPoint middle() const { return line->path.pointAt(distance); }
  double elevation() const { return line->survey.terrain.elevationAt(distance); }
  bool hasIp() const { return std::isfinite(summary.chargeabilityRms); }
  /// Down to which it is shown, m.
  double depth() const { return std::max(1.5 * summary.seenDepth, 1.2 * summary.layers.back().top.value); }
};

/// A row for each layer, at its top.
OutputLayer soundingLayers(std::span<const InvertedSounding> soundings);

/// The readings with `ab2`, `mn2`, `shift` and what was predicted. Those that were left out get notes in `survey`.
OutputLayer soundingReadings(SurveyLayers& survey, std::span<const InvertedSounding> soundings);

/// A column of cells for each sounding. Those on one line, or along one route, make one section.
std::vector<LineSection> soundingSections(std::span<const InvertedSounding> soundings);

void reportSoundings(Report& report, std::span<const InvertedSounding> soundings,
                     std::span<const LineSection> sections);

}  // namespace geoelectric
