#pragma once

#include <span>
#include <vector>

#include "algorithms/section/section_field.h"
#include "providers/figures/plot.h"
#include "providers/layers/boreholes.h"
#include "providers/layers/sections.h"

class QgsVectorLayer;

namespace geoelectric {

/// The upright surface of a section, onto which things nearby are drawn.
struct SectionPlane {
  const MetricFrame& frame;
  const LineSection& section;
  const Series& ground;  ///< From end to end

  double length() const { return ground.x.back() - ground.x.front(); }
  double groundAt(double distance) const;
  /// How far a place is from the line between its ends, in metres.
  double gapTo(const LinePlace& place) const;
};

/// "NNE", for a bearing in degrees.
QString compassPoint(double bearing);

/// Triangles for those of a layer's electrodes that belong to the section's line.
Series electrodesOn(const SectionPlane& plane, const InputLayer& electrodes);

/// Whether a layer holds sheets, singular points, bodies, or what was drawn on a section.
bool holdsFindings(const QgsVectorLayer& layer);

/// Whether a layer looks enough like borehole logs to be drawn unasked.
bool holdsBoreholes(const QgsVectorLayer& layer);

/// The features of a layer with Z. One within a tenth of the line's length is projected, and labelled with its distance
/// from the line. Of one that passes through the section, only the cut is drawn.
std::vector<Series> findingsOn(const SectionPlane& plane, const InputLayer& layer);

/// Logs by lithology and, with `showsResistivity`, in the plot's colours, each with its distance from the line. Those
/// further off than a fifth of its length are left out, and named in a warning.
std::vector<Series> boreholesOn(const SectionPlane& plane, std::span<const Borehole> holes, bool showsResistivity,
                                Notes& notes);

}  // namespace geoelectric
