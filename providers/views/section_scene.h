#pragma once

#include <map>
#include <optional>
#include <vector>

#include "providers/layers/boreholes.h"
#include "providers/views/readings_scene.h"

namespace geoelectric {

/// Sections, and all that is drawn on and under them, for the viewer and for `sectionfigure`.
class SectionScene {
 public:
  /// Reads every field of values, and `field` too. The ends' coordinates are given in the CRS of `transforms`.
  SectionScene(const InputLayer& cells, const QString& field, const ProjectTransforms& transforms);
  SectionScene(Sections sections, Units units, const ProjectTransforms& transforms);

  std::optional<InputLayer> electrodes;
  std::vector<InputLayer> findings;
  std::vector<Borehole> boreholes;
  std::optional<ReadingsScene> readings;
  /// By field, in the place of those that span a line's values.
  std::map<QString, ColourScale> scales;

  const MetricFrame& frame() const { return sections_.frame; }
  const Units& units() const { return units_; }
  QStringList lines() const;
  /// Those that have values.
  QStringList fields() const;
  /// Empty unless the line has several.
  QStringList dates(const QString& line) const;
  const LineSection& section(const QString& line, const QString& date) const;
  /// The colours of a field on a line at all its dates; on every line if `line` is empty.
  ColourScale usualScale(const QString& line, const QString& field) const;

  /// For the kinds Section, SectionAndFit and EverySection.
  Picture picture(const ViewChoice& choice, Notes& notes) const;

 private:
  Picture panel(const LineSection& section, const QString& field, const ColourScale& scale, const ViewChoice& choice,
                Notes& notes) const;
  void addHeading(Plot& plot, const LineSection& section) const;

  Sections sections_;
  Units units_;
  CrsLink onMap_;
  /// Preparing a large section takes longer than drawing it.
  mutable std::map<std::pair<const LineSection*, QString>, Plot> prepared_;
  mutable std::map<std::pair<QString, QString>, ColourScale> spans_;
};

}  // namespace geoelectric
