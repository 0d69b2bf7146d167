#pragma once

#include <vector>

#include "providers/layers/survey.h"
#include "providers/processing/framework/parameters.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// MAX_DECAY_ROUGHNESS and BAD_DECAYS.
void defineDecayCheck(Parameters& parameters);

/// The check of the IP decays in the fields ip_w1, ip_w2 … of a survey. Without such fields it does nothing.
class DecayCheck {
 public:
  DecayCheck(Run& run, const SurveyLayers& survey);

  /// Judges a line's decays. Where the whole reading is to be flagged, the reason is added to its `flags`.
  void check(const SurveyLine& line, std::vector<std::vector<ReadingNote>>& flags);
  /// Draws those of a line that has been checked.
  void report(const SurveyLine& line) const;
  /// Why the IP of a row is not to be used.
  const ReadingNotes& defects() const { return defects_; }
  /// ip_valid and decay_roughness.
  void addFields(OutputLayer& layer) const;

 private:
  /// The middles of a row's windows in ms; empty if they are not known.
  std::vector<double> timesOf(std::size_t row) const;

  Run& run_;
  const SurveyLayers& survey_;
  std::vector<std::vector<double>> windows_;
  std::vector<QString> timings_;
  std::vector<double> roughness_;
  ReadingNotes defects_;
};

}  // namespace geoelectric
