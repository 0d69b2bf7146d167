#pragma once

#include <QPolygonF>
#include <QStringList>
#include <cstdint>
#include <optional>
#include <vector>

#include "providers/figures/plot_frame.h"

namespace geoelectric {

enum class ViewKind : std::uint8_t {
  Section,
  SectionAndFit,  ///< Above its observed and predicted readings, and their misfit
  EverySection,   ///< Each line or date, on one scale
  Pseudosection,
  Levels,  ///< A profile of the readings for each level
  Fit,
  Histogram,
  Profile,  ///< Of stations
  Sounding,
};

QString viewTitle(ViewKind kind);

enum class Contours : std::uint8_t { Labelled, Plain, None };

/// In the order of Contours.
QStringList contourNames();

/// The user's departures from a field's usual colours.
struct ColourChoice {
  std::optional<Palette> palette;
  std::optional<bool> logarithmic;
  double low = kNoValue;
  double high = kNoValue;

  /// Throws InputError if they leave no range.
  ColourScale appliedTo(ColourScale scale) const;
};

/// What to draw of a layer. The viewer and `sectionfigure` differ only in where they get this from.
struct ViewChoice {
  ViewKind kind = ViewKind::Section;
  QString line;
  QString field;
  QString date;            ///< Empty takes the first
  int level = -1;          ///< The only level whose profile is drawn, if not negative
  bool withSecond = true;  ///< IP, or the ratio to the first date, goes below resistivity
  ColourChoice colours;    ///< Of `field`
  double exaggeration = 0;
  Contours contours = Contours::Labelled;
  bool fades = true;
};

/// A reading where the mouse can pick it.
struct PickTarget {
  QPointF place;  ///< In the plot's coordinates
  std::size_t row = 0;
  int electrode = 0;  ///< Not 0 where the target is one of the reading's electrodes
};

/// What a plot is to the mouse.
struct Panel {
  enum class Kind : std::uint8_t {
    Other,
    AlongLine,  ///< x is the distance along `line`
    Ground,     ///< And y is the true elevation
    Histogram,  ///< x is the misfit
  };
  Kind kind = Kind::Other;
  QString line;
  std::vector<PickTarget> targets;
};

/// A figure, with a panel for each of its plots.
struct Picture {
  Figure figure;
  std::vector<Panel> panels;

  void add(Plot plot, Panel panel);
  void append(const Picture& other);
};

/// The target nearest to a place on the device, if one is within reach of a click.
const PickTarget* targetAt(const Panel& panel, const PlotFrame& frame, QPointF point);

/// The rows that a gesture on the device picks. A click takes what lies at that spot, which for an electrode is all its
/// readings; a lasso takes the readings inside it. On a histogram a click takes every reading that misses by more, or
/// with `inwards` by less.
std::vector<std::size_t> pickRows(const Panel& panel, const PlotFrame& frame, const QPolygonF& gesture, bool inwards);

}  // namespace geoelectric
