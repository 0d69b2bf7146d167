#pragma once

#include <QColor>
#include <QRectF>
#include <QString>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "algorithms/core/numbers.h"
#include "providers/figures/colour_scale.h"

namespace geoelectric {

struct Axis {
  QString label;
  bool logarithmic = false;
  bool reversed = false;  ///< Values rise downwards, or leftwards
  double low = kNoValue;  ///< kNoValue fits the data
  double high = kNoValue;
};

enum class Mark : std::uint8_t {
  Line,
  BoldLine,
  Dashes,
  LineAndDots,
  Dots,
  Crosses,
  Triangles,
  Stars,
  Area,    ///< Each unbroken curve is filled
  Column,  ///< Each unbroken curve is a framed strip, as in a borehole's log
  Rings,   ///< Dots with a dark rim, which show over a shading
};

/// Points or a curve. A value that is not finite breaks the curve.
struct Series {
  QString name;  ///< In the legend, unless empty
  std::vector<double> x;
  std::vector<double> y;
  Mark mark = Mark::Line;
  QColor colour;                ///< Invalid takes the next of a standard set
  std::vector<QString> labels;  ///< Optional, beside each point
  std::vector<double> values;   ///< Optional: colours each point by the plot's scale
};

/// A continuous field, coloured by the plot's scale. Its functions are called from several threads.
struct Shading {
  std::function<double(double x, double y)> value;    ///< kNoValue leaves the place blank
  std::function<double(double x, double y)> opacity;  ///< Optional, from 0 to 1; the colours give way to hatched grey
  QRectF extent;
  bool contours = true;
  bool labelled = false;  ///< The contours carry their values
};

/// One pair of axes, and what is drawn on them. It holds its data, and can be painted on any device.
struct Plot {
  QString title;
  Axis x;
  Axis y;
  std::vector<Series> series;
  std::optional<Shading> shading;
  std::optional<ColourScale> scale;
  QString scaleLabel;
  /// The length of a unit of y over that of a unit of x. kNoValue fills the space, and 0 is true scale unless that is
  /// too flat to read. Any exaggeration is stated on the axis.
  double exaggeration = kNoValue;
  double height = 280;  ///< In a figure's pixels, where the exaggeration does not set it
  QString note;         ///< After the title, in plain type
  QString leftEnd;      ///< Over the frame's corners
  QString rightEnd;
  QString footer;
  bool standsBeside = false;     ///< In the viewer, the second of two plots goes to the right of the first
  double frameWidth = kNoValue;  ///< In pixels, for a plot at a stated scale; kNoValue fills the space
};

/// Plots one above the other, with their frames aligned.
using Figure = std::vector<Plot>;

}  // namespace geoelectric
