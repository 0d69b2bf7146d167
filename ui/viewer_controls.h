#pragma once

#include <cstdint>
#include <optional>

#include "providers/views/picture.h"

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSlider;
class QWidget;
class QgsMapLayerComboBox;

namespace geoelectric {

class PlotView;

enum class ViewerTool : std::uint8_t { Pan, Flag, Restore, Boundary, Body, Cut };

/// The viewer's widgets, laid out. They belong to `root`.
struct ViewerControls {
  ViewerControls();

  ViewerTool tool() const;
  /// What the controls ask for, but for the step and the colours.
  ViewChoice choice() const;
  /// Throws InputError if the limits are not numbers that make a range.
  ColourScale colours() const;
  /// Greys the controls out if there is no scale.
  void showColours(const std::optional<ColourScale>& scale) const;

  QWidget* root;
  PlotView* view;
  QgsMapLayerComboBox* layers;
  QComboBox* kinds;
  QComboBox* fields;
  QComboBox* lines;
  QSlider* steps;
  QLabel* stepName;
  QPushButton* report;
  QPushButton* save;

  QLineEdit* low;
  QLineEdit* high;
  QCheckBox* logarithmic;
  QPushButton* usualColours;
  QComboBox* palette;
  QComboBox* contours;
  QDoubleSpinBox* exaggeration;
  QCheckBox* fade;
  QCheckBox* second;
  QgsMapLayerComboBox* boreholes;

  QButtonGroup* tools;
  QPushButton* undo;
  QPushButton* redo;
  QPushButton* invert;
  QLabel* readOut;
  QLabel* notice;
};

/// How to use a tool, in a sentence.
QString toolHint(ViewerTool tool);

/// Replaces a box's items without a signal, and keeps the current one if it is among them.
void refill(QComboBox& box, const QStringList& items);

}  // namespace geoelectric
