#include "ui/viewer_controls.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSlider>
#include <QToolButton>
#include <array>

#include <qgsapplication.h>
#include <qgsmaplayercombobox.h>

#include "providers/layers/notes.h"
#include "ui/gui_compat.h"
#include "ui/help_button.h"
#include "ui/plot_view.h"

namespace geoelectric {
namespace {

template <typename Widget, typename... Arguments>
Widget* named(const char* name, Arguments... arguments) {
  auto* widget = new Widget(arguments...);
  widget->setObjectName(name);
  return widget;
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
  auto* row = new QHBoxLayout;
  row->setSpacing(4);
  for (QWidget* widget : widgets) row->addWidget(widget);
  return row;
}

QScrollArea* scrolling(QWidget* widget) {
  auto* area = new QScrollArea;
  area->setWidget(widget);
  area->setWidgetResizable(true);
  area->setFrameShape(QFrame::NoFrame);
  area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  return area;
}

QHBoxLayout* makeChoosers(const ViewerControls& controls) {
  controls.layers->setFilters(compat::kPointLayers);
  for (QComboBox* box :
       std::initializer_list<QComboBox*>{controls.layers, controls.kinds, controls.fields, controls.lines}) {
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMinimumWidth(70);
  }
  controls.layers->setMaximumWidth(330);
  controls.steps->setPageStep(1);
  controls.steps->setMinimumWidth(90);
  QHBoxLayout* row =
      rowOf({new QLabel(QObject::tr("Layer")), controls.layers, controls.kinds, new QLabel(QObject::tr("Field")),
             controls.fields, new QLabel(QObject::tr("Line")), controls.lines, controls.steps, controls.stepName});
  row->addStretch();
  row->addWidget(controls.report);
  row->addWidget(controls.save);
  return row;
}

QWidget* makeLookPanel(const ViewerControls& controls) {
  controls.palette->addItems(paletteNames());
  controls.contours->addItems(contourNames());
  controls.exaggeration->setRange(0, 100);
  controls.exaggeration->setDecimals(1);
  controls.exaggeration->setSingleStep(0.5);
  controls.exaggeration->setPrefix("×");
  controls.exaggeration->setSpecialValueText(QObject::tr("Auto"));
  controls.fade->setChecked(true);
  controls.second->setChecked(true);
  controls.boreholes->setFilters(compat::kVectorLayers);
  controls.boreholes->setAllowEmptyLayer(true);
  controls.boreholes->setLayer(nullptr);
  for (QWidget* wide : std::initializer_list<QWidget*>{controls.low, controls.high, controls.palette, controls.contours,
                                                       controls.boreholes})
    wide->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  auto* panel = new QWidget;
  auto* form = new QFormLayout(panel);
  form->setContentsMargins(2, 0, 2, 0);
  form->setSpacing(3);
  form->addRow(QObject::tr("Colours"), rowOf({controls.low, controls.high}));
  form->addRow(rowOf({controls.logarithmic, controls.usualColours}));
  form->addRow(controls.palette);
  form->addRow(controls.contours);
  form->addRow(QObject::tr("Exaggeration"), controls.exaggeration);
  form->addRow(QObject::tr("Boreholes"), controls.boreholes);
  form->addRow(controls.fade);
  form->addRow(controls.second);
  QScrollArea* area = scrolling(panel);
  area->setFixedWidth(panel->fontMetrics().horizontalAdvance(controls.second->text()) + 50);
  return area;
}

QHBoxLayout* makeTools(const ViewerControls& controls) {
  const std::array<std::array<QString, 3>, 6> tools{{{"pan", QObject::tr("Pan"), "mActionPan"},
                                                     {"flag", QObject::tr("Flag"), "mActionSelectFreehand"},
                                                     {"restore", QObject::tr("Restore"), "mActionDeselectActiveLayer"},
                                                     {"boundary", QObject::tr("Boundary"), "mActionCaptureLine"},
                                                     {"body", QObject::tr("Body"), "mActionCapturePolygon"},
                                                     {"cut", QObject::tr("Move the cut"), "mActionSplitFeatures"}}};
  QHBoxLayout* row = rowOf({});
  for (const auto& [name, text, icon] : tools) {
    const auto id = static_cast<int>(controls.tools->buttons().size());
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setIcon(QgsApplication::getThemeIcon(icon + ".svg"));
    button->setToolTip(toolHint(static_cast<ViewerTool>(id)));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setCheckable(true);
    button->setChecked(id == 0);
    controls.tools->addButton(button, id);
    row->addWidget(button);
  }
  controls.undo->setIcon(QgsApplication::getThemeIcon("mActionUndo.svg"));
  controls.undo->setToolTip(QObject::tr("Undo"));
  controls.redo->setIcon(QgsApplication::getThemeIcon("mActionRedo.svg"));
  controls.redo->setToolTip(QObject::tr("Redo"));
  for (QPushButton* button : {controls.undo, controls.redo, controls.invert}) row->addWidget(button);
  row->addWidget(controls.readOut, 1);
  row->addWidget(newHelpButton("viewer"));
  return row;
}

}  // namespace

ViewerControls::ViewerControls()
    : root(new QWidget),
      view(named<PlotView>("view")),
      layers(named<QgsMapLayerComboBox>("layer")),
      kinds(named<QComboBox>("kind")),
      fields(named<QComboBox>("field")),
      lines(named<QComboBox>("line")),
      steps(named<QSlider>("step", Qt::Horizontal)),
      stepName(named<QLabel>("stepName")),
      report(named<QPushButton>("report", QObject::tr("Report"))),
      save(named<QPushButton>("export", QObject::tr("Export…"))),
      low(named<QLineEdit>("low")),
      high(named<QLineEdit>("high")),
      logarithmic(named<QCheckBox>("logarithmic", QObject::tr("Logarithmic"))),
      usualColours(named<QPushButton>("usualColours", QObject::tr("Reset"))),
      palette(named<QComboBox>("palette")),
      contours(named<QComboBox>("contours")),
      exaggeration(named<QDoubleSpinBox>("exaggeration")),
      fade(named<QCheckBox>("fade", QObject::tr("Hatch what is not resolved"))),
      second(named<QCheckBox>("second", QObject::tr("IP or ratio below resistivity"))),
      boreholes(named<QgsMapLayerComboBox>("boreholes")),
      tools(new QButtonGroup(root)),
      undo(named<QPushButton>("undo")),
      redo(named<QPushButton>("redo")),
      invert(named<QPushButton>("invert", QObject::tr("Invert again"))),
      readOut(named<QLabel>("readOut")),
      notice(named<QLabel>("notice")) {
  for (QLabel* label : {readOut, notice, stepName}) label->setTextFormat(Qt::PlainText);
  readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  notice->setWordWrap(true);
  notice->setStyleSheet("background: #fff4d6; color: #222; padding: 2px");
  auto* column = new QVBoxLayout(root);
  column->setContentsMargins(4, 2, 4, 2);
  column->setSpacing(2);
  column->addLayout(makeChoosers(*this));
  column->addLayout(rowOf({scrolling(view), makeLookPanel(*this)}), 1);
  column->addWidget(notice);
  column->addLayout(makeTools(*this));
}

ViewerTool ViewerControls::tool() const {
  return static_cast<ViewerTool>(tools->checkedId());
}

ViewChoice ViewerControls::choice() const {
  return {.kind = static_cast<ViewKind>(kinds->currentData().toInt()),
          .line = lines->currentText(),
          .field = fields->currentText(),
          .withSecond = second->isChecked(),
          .exaggeration = exaggeration->value(),
          .contours = static_cast<Contours>(contours->currentIndex()),
          .fades = fade->isChecked()};
}

ColourScale ViewerControls::colours() const {
  const auto number = [](const QLineEdit* edit) {
    bool isNumber = false;
    const double value = edit->text().replace(',', '.').toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? value : kNoValue;
  };
  const ColourScale scale{static_cast<Palette>(palette->currentIndex()), logarithmic->isChecked(), number(low),
                          number(high)};
  if (!(scale.low < scale.high)) throw InputError(msg::tr("The colours need two numbers, the lower one first."));
  if (scale.logarithmic && scale.low <= 0) throw InputError(msg::tr("A logarithmic scale must start above 0."));
  return scale;
}

void ViewerControls::showColours(const std::optional<ColourScale>& scale) const {
  for (QWidget* control : std::initializer_list<QWidget*>{low, high, logarithmic, usualColours, palette})
    control->setEnabled(scale.has_value());
  const QSignalBlocker quietPalette(palette);
  low->setText(scale ? QString::number(scale->low, 'g', 5) : QString());
  high->setText(scale ? QString::number(scale->high, 'g', 5) : QString());
  for (QLineEdit* edit : {low, high}) edit->setCursorPosition(0);
  logarithmic->setChecked(scale && scale->logarithmic);
  if (scale) palette->setCurrentIndex(static_cast<int>(scale->palette));
}

QString toolHint(ViewerTool tool) {
  return QStringList{
      QObject::tr("The wheel zooms, dragging pans, and a double click shows the whole."),
      QObject::tr(
          "Click a reading or an electrode, or lasso readings. On the histogram, click the largest misfit to keep."),
      QObject::tr("Click or lasso flagged readings, or their electrode, to make them valid again."),
      QObject::tr("Click along a boundary on the section, and end it with a right click."),
      QObject::tr("Click around a body on the section, and end it with a right click."),
      QObject::tr("Drag a line on the map, or move its ends or its middle. The section follows.")}
      .value(static_cast<int>(tool));
}

void refill(QComboBox& box, const QStringList& items) {
  const QSignalBlocker quiet(box);
  const QString current = box.currentText();
  box.clear();
  box.addItems(items);
  box.setCurrentText(current);
}

}  // namespace geoelectric
