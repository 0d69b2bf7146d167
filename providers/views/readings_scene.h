#pragma once

#include <vector>

#include "providers/layers/sections.h"
#include "providers/layers/survey.h"
#include "providers/views/picture.h"

namespace geoelectric {

/// A copy of a readings layer, drawn so that each reading can be picked. Those that are not valid are crosses, and take
/// no part in the colours.
class ReadingsScene {
 public:
  ReadingsScene(InputLayer readings, const InputLayer& electrodes, const ProjectTransforms& transforms);

  const SurveyLayers& survey() const { return survey_; }
  QStringList lines() const;
  /// Those that can be drawn, the likeliest first.
  QStringList fields() const;
  /// Empty unless the line was measured on several.
  QStringList dates(const QString& line) const;
  QStringList levels(const ViewChoice& choice) const;
  bool isFitted() const;

  /// For the kinds Pseudosection, Levels, Fit and Histogram.
  Picture picture(const ViewChoice& choice) const;
  /// A target in words, with its value of `field`.
  QString describe(const PickTarget& target, const QString& field) const;

 private:
  /// The readings of one line and date.
  struct Part;

  Part partFor(const ViewChoice& choice) const;
  std::vector<double> column(const QString& field) const;
  Picture pseudosection(const Part& part, const QString& field, const QString& title) const;
  Picture profiles(const Part& part, const QString& field, int level) const;
  Picture histogram(const Part& part, const QString& field) const;

  SurveyLayers survey_;
  Units units_;
};

}  // namespace geoelectric
