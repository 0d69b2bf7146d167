#include "ui/planning_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include <qgsmaplayercombobox.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include "providers/layers/notes.h"
#include "providers/processing/planning/plan_gradient_sounding.h"
#include "providers/processing/planning/plan_multi_electrode.h"
#include "ui/background_run.h"
#include "ui/gui_compat.h"
#include "ui/help_button.h"

namespace geoelectric {

PlanningPanel::PlanningPanel(QgsMapCanvas* canvas, QgsMessageBar* messages, QWidget* parent)
    : QgsDockWidget(QObject::tr("Plan a line"), parent),
      canvas_(canvas),
      messages_(messages),
      tool_(new RouteTool(canvas)),
      reach_(canvas, compat::kLineGeometry),
      electrodes_(canvas, compat::kPointGeometry),
      method_(new QComboBox),
      kind_(new QComboBox),
      spacing_(new QDoubleSpinBox),
      maxOffset_(new QDoubleSpinBox),
      channels_(new QSpinBox),
      demLayer_(new QgsMapLayerComboBox),
      taped_(new QCheckBox(QObject::tr("Tape the spacing along the ground"))),
      summary_(new QLabel),
      profile_(new PlotView),
      accept_(new QPushButton(QObject::tr("Accept"))) {
  setObjectName("GeoelectricPlanningPanel");
  tool_->setParent(this);
  tool_->onChange = [this] { refresh(); };
  reach_->setColor(QColor(0xd62728));
  reach_->setLineStyle(Qt::DashLine);
  electrodes_->setIcon(QgsRubberBand::ICON_CIRCLE);
  electrodes_->setIconSize(6);
  electrodes_->setStrokeColor(Qt::black);
  electrodes_->setFillColor(Qt::white);
  summary_->setObjectName("summary");
  summary_->setWordWrap(true);
  accept_->setObjectName("accept");
  auto* draw = new QPushButton(QObject::tr("Draw a line"));

  setWidget(new QWidget);
  auto* column = new QVBoxLayout(widget());
  column->addLayout(makeForm());
  column->addWidget(summary_);
  column->addWidget(profile_);
  auto* buttons = new QHBoxLayout;
  buttons->addWidget(draw);
  buttons->addWidget(accept_);
  buttons->addWidget(newHelpButton("methods/planning"));
  column->addLayout(buttons);
  column->addStretch();
  profile_->setFixedHeight(200);

  connect(draw, &QPushButton::clicked, this, [this] { startDrawing(); });
  connect(accept_, &QPushButton::clicked, this, [this] { accept(); });
  connect(method_, &QComboBox::currentTextChanged, this, [this] { chooseMethod(); });
  connect(demLayer_, qOverload<int>(&QComboBox::currentIndexChanged), this, [this] { chooseDem(); });
  connect(kind_, &QComboBox::currentTextChanged, this, [this] { refresh(); });
  for (QDoubleSpinBox* box : {spacing_, maxOffset_})
    connect(box, &QDoubleSpinBox::textChanged, this, [this] { refresh(); });
  connect(channels_, &QSpinBox::textChanged, this, [this] { refresh(); });
  connect(taped_, &QCheckBox::toggled, this, [this] { refresh(); });
  connect(canvas, &QgsMapCanvas::destinationCrsChanged, this, [this] { tool_->discard(); });
  connect(this, &QgsDockWidget::closed, this, [this] {
    tool_->discard();
    canvas_->unsetMapTool(tool_);
  });
  chooseMethod();
}

QFormLayout* PlanningPanel::makeForm() {
  method_->addItems({QObject::tr("Multi-electrode line"), QObject::tr("Gradient sounding")});
  for (QDoubleSpinBox* box : {spacing_, maxOffset_}) {
    box->setRange(0.05, 50000);
    box->setSuffix(" m");
  }
  maxOffset_->setValue(GradientPlanOptions().maxOffset);
  channels_->setRange(1, 999);
  demLayer_->setFilters(compat::kRasterLayers);
  demLayer_->setAllowEmptyLayer(true);
  demLayer_->setLayer(nullptr);
  taped_->setChecked(true);

  auto* form = new QFormLayout;
  const auto add = [form](const char* name, const QString& label, QWidget* control) {
    control->setObjectName(name);
    form->addRow(label, control);
  };
  add("method", QObject::tr("Method"), method_);
  add("kind", QObject::tr("Array"), kind_);
  add("spacing", QObject::tr("Spacing"), spacing_);
  add("maxOffset", QObject::tr("Longest offset"), maxOffset_);
  add("channels", QObject::tr("Receiver channels"), channels_);
  add("dem", QObject::tr("DEM"), demLayer_);
  form->addRow(taped_);
  return form;
}

void PlanningPanel::startDrawing() {
  setUserVisible(true);
  canvas_->setMapTool(tool_);
}

PlanRequest PlanningPanel::request() const {
  return {method_->currentIndex() == 1,
          std::max(kind_->currentIndex(), 0),
          spacing_->value(),
          maxOffset_->value(),
          channels_->value(),
          taped_->isChecked()};
}

void PlanningPanel::chooseMethod() {
  const bool isSounding = request().isSounding;
  kind_->clear();
  spacing_->setValue(isSounding ? GradientPlanOptions().spacing : MultiElectrodeOptions().spacing);
  channels_->setValue(isSounding ? GradientPlanOptions().channels : MultiElectrodeOptions().channels);
  maxOffset_->setEnabled(isSounding);
  kind_->addItems(isSounding ? soundingLayoutNames() : arrayNames());
}

void PlanningPanel::chooseDem() {
  dem_.reset();
  try {
    Notes unheard;
    if (const auto* layer = qobject_cast<QgsRasterLayer*>(demLayer_->currentLayer()))
      dem_.emplace(*layer, kNoValue, unheard);
    refresh();
  } catch (const std::exception& error) {
    profile_->setMessage(translated(error));
    accept_->setEnabled(false);
  }
}

void PlanningPanel::refresh() {
  reach_->reset(compat::kLineGeometry);
  electrodes_->reset(compat::kPointGeometry);
  summary_->clear();
  accept_->setEnabled(false);
  const QVector<QgsPointXY>& route = tool_->route();
  if (route.isEmpty() || route[0] == route[1])
    return profile_->setMessage(
        QObject::tr("Drag on the map, or click twice, to draw the line. Then drag its ends or its middle."));
  try {
    const PlanPreview preview =
        previewPlan(request(), route, canvas_->mapSettings().destinationCrs(),
                    {QgsProject::instance()->transformContext(), QgsProject::instance()->crs()}, dem_);
    for (const QgsPointXY& point : preview.reach) reach_->addPoint(point);
    for (const QgsPointXY& point : preview.electrodes)
      electrodes_->addPoint(point, &point == &preview.electrodes.back());
    summary_->setText(preview.summary);
    profile_->setPlot(preview.profile);
    accept_->setEnabled(true);
  } catch (const std::exception& error) {
    profile_->setMessage(translated(error));
  }
}

void PlanningPanel::accept() {
  auto route = std::make_unique<QgsVectorLayer>("LineString", QObject::tr("Route"), "memory");
  route->setCrs(canvas_->mapSettings().destinationCrs());
  QgsFeature feature;
  feature.setGeometry(QgsGeometry::fromPolylineXY(tool_->route()));
  route->dataProvider()->addFeature(feature);
  route->updateExtents();
  QVariantMap parameters = request().parameters();
  // The route stays in the project: importing the readings needs it, and so does planning again with more options.
  parameters["ROUTE"] = QgsProject::instance()->addMapLayer(route.release())->id();
  if (const QgsMapLayer* layer = demLayer_->currentLayer()) parameters["DEM"] = layer->id();
  runInBackground(request().algorithm(), parameters, messages_);
  tool_->discard();
}

}  // namespace geoelectric
