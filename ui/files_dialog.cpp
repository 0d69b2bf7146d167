#include "ui/files_dialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <algorithm>
#include <memory>
#include <utility>

#include <qgisinterface.h>
#include <qgsfilewidget.h>
#include <qgsmaplayercombobox.h>
#include <qgsprocessingparameters.h>
#include <qgsproject.h>
#include <qgsprojectionselectionwidget.h>
#include <qgsvectorlayer.h>

#include "providers/layers/result_folder.h"
#include "providers/processing/workflows/field_files.h"
#include "ui/background_run.h"
#include "ui/gui_compat.h"
#include "ui/help_button.h"
#include "ui/parameter_form.h"

namespace geoelectric {
namespace {

QgsProjectionSelectionWidget* newCrsChooser() {
  auto* chooser = new QgsProjectionSelectionWidget;
  chooser->setObjectName("crs");
  chooser->setOptionVisible(QgsProjectionSelectionWidget::CrsNotSet, true);
  chooser->setNotSetText(QObject::tr("None: distances, or local metres"));
  chooser->setCrs({});
  return chooser;
}

}  // namespace

FilesDialog::FilesDialog(QgisInterface& qgis)
    : QDialog(qgis.mainWindow()),
      qgis_(qgis),
      files_(new QListWidget),
      kind_(new QComboBox),
      route_(new QgsMapLayerComboBox),
      dem_(new QgsMapLayerComboBox),
      crs_(newCrsChooser()),
      inThreeD_(new QCheckBox(QObject::tr("Invert all the lines together in 3D"))),
      folder_(new QgsFileWidget) {
  setObjectName("GeoelectricFilesDialog");
  setWindowTitle(QObject::tr("From field files to a section"));
  setAcceptDrops(true);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  run_ = buttons->addButton(QObject::tr("Run"), QDialogButtonBox::AcceptRole);
  run_->setObjectName("run");
  run_->setDefault(true);
  more_ = buttons->addButton(QObject::tr("More options…"), QDialogButtonBox::ResetRole);
  more_->setObjectName("more");
  more_->setCheckable(true);
  plain_ = buttons->addButton(QObject::tr("Add as a plain table"), QDialogButtonBox::ResetRole);
  buttons->addButton(newHelpButton("tutorial"), QDialogButtonBox::HelpRole);
  auto* column = new QVBoxLayout(this);
  column->addLayout(makeForm());
  column->addWidget(buttons);
  resize(640, 400);

  connect(buttons, &QDialogButtonBox::accepted, this, [this] { run(); });
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(kind_, qOverload<int>(&QComboBox::currentIndexChanged), this, [this] {
    enableControls();
    showOptions();
  });
  connect(more_, &QPushButton::toggled, this, [this] { showOptions(); });
  connect(plain_, &QPushButton::clicked, this, [this] {
    for (const QString& path : files()) qgis_.addVectorLayer(path, QFileInfo(path).completeBaseName(), "ogr");
    reject();
  });
}

QFormLayout* FilesDialog::makeForm() {
  files_->setObjectName("files");
  files_->setSelectionMode(QAbstractItemView::ExtendedSelection);
  auto* add = new QPushButton(QObject::tr("Add…"));
  auto* remove = new QPushButton(QObject::tr("Remove"));
  connect(add, &QPushButton::clicked, this, [this] {
    offer(QFileDialog::getOpenFileNames(this, QObject::tr("Field files"), QFileInfo(files().value(0)).path()));
  });
  connect(remove, &QPushButton::clicked, this, [this] {
    qDeleteAll(files_->selectedItems());
    enableControls();
  });
  auto* list = new QGridLayout;
  list->addWidget(files_, 0, 0, 3, 1);
  list->addWidget(add, 0, 1);
  list->addWidget(remove, 1, 1);
  kind_->setObjectName("kind");
  kind_->addItems({QObject::tr("Resistivity and IP: import, check and invert"),
                   QObject::tr("SP or mise-à-la-masse: import, correct and image")});
  route_->setObjectName("route");
  route_->setFilters(compat::kLineLayers);
  route_->setToolTip(
      QObject::tr("One line, drawn from the first electrode towards the last, or several named after the files. If "
                  "some are selected, only those are used."));
  dem_->setObjectName("dem");
  dem_->setFilters(compat::kRasterLayers);
  route_->setAllowEmptyLayer(true, QObject::tr("None: use the files' own coordinates"));
  dem_->setAllowEmptyLayer(true, QObject::tr("None: use the files' own elevations"));
  route_->setLayer(nullptr);
  dem_->setLayer(nullptr);
  inThreeD_->setObjectName("inThreeD");
  folder_->setObjectName("folder");
  folder_->setStorageMode(QgsFileWidget::GetDirectory);

  auto* form = new QFormLayout;
  form->addRow(QObject::tr("Files"), list);
  form->addRow(QObject::tr("Method"), kind_);
  form->addRow(QObject::tr("Route"), route_);
  form->addRow(QObject::tr("DEM"), dem_);
  form->addRow(QObject::tr("CRS of the files"), crs_);
  form->addRow(QString(), inThreeD_);
  form->addRow(QObject::tr("Save in"), folder_);
  return form;
}

void FilesDialog::offer(const QStringList& paths) {
  if (!isVisible()) {
    files_->clear();
    // The last survey's place would be taken for this one's without a thought.
    route_->setLayer(nullptr);
    dem_->setLayer(nullptr);
    // The widget lists the CRS that the project had when it was made.
    const std::unique_ptr<QWidget> older(std::exchange(crs_, newCrsChooser()));
    delete layout()->replaceWidget(older.get(), crs_);
    inThreeD_->setChecked(false);
    more_->setChecked(false);
    folder_->setFilePath(usualResultFolder(QgsProject::instance()));
  }
  for (const QString& path : paths) {
    if (files().contains(path)) continue;
    auto* item = new QListWidgetItem(QFileInfo(path).fileName(), files_);
    item->setData(Qt::UserRole, path);
    item->setToolTip(path.toHtmlEscaped());
  }
  const QStringList all = files();
  const auto hasKind = [&](FileKind kind) {
    return std::ranges::any_of(all, [kind](const QString& path) { return kindOfFile(path) == kind; });
  };
  if (!paths.isEmpty())
    kind_->setCurrentIndex(hasKind(FileKind::Survey) || !(hasKind(FileKind::Stations) || hasKind(FileKind::Table)) ? 0
                                                                                                                   : 1);
  enableControls();
  show();
  raise();
  activateWindow();
}

void FilesDialog::dragEnterEvent(QDragEnterEvent* event) {
  if (event->mimeData()->hasUrls()) event->acceptProposedAction();
}

void FilesDialog::dropEvent(QDropEvent* event) {
  QStringList paths;
  for (const QUrl& url : event->mimeData()->urls()) {
    if (url.isLocalFile()) paths << url.toLocalFile();
  }
  offer(paths);
}

QStringList FilesDialog::files() const {
  QStringList paths;
  for (int i = 0; i < files_->count(); ++i) paths << files_->item(i)->data(Qt::UserRole).toString();
  return paths;
}

bool FilesDialog::holdsStations() const {
  return kind_->currentIndex() == 1;
}

QString FilesDialog::algorithm() const {
  return holdsStations() ? "geoelectric:processstations" : "geoelectric:processsurvey";
}

QVariantMap FilesDialog::parameters() const {
  QVariantMap values = options_ ? options_->values() : QVariantMap();
  values["FOLDER"] = folder_->filePath();
  values.insert(holdsStations() ? QVariantMap{{"INPUT", files().value(0)}}
                                : QVariantMap{{"FILES", files()}, {"IN_3D", inThreeD_->isChecked()}});
  if (const auto* route = qobject_cast<QgsVectorLayer*>(route_->currentLayer()))
    values["ROUTE"] =
        QVariant::fromValue(QgsProcessingFeatureSourceDefinition(route->id(), route->selectedFeatureCount() > 0));
  if (dem_->currentLayer()) values["DEM"] = dem_->currentLayer()->id();
  if (!crs_->crs().isValid()) return values;
  values["SOURCE_CRS"] = crs_->crs();
  // An empty project is in degrees only for want of a layer.
  if (QgsProject::instance()->count() == 0 && !values.contains("TARGET_CRS")) values["TARGET_CRS"] = crs_->crs();
  return values;
}

void FilesDialog::enableControls() {
  run_->setEnabled(files_->count() > 0);
  inThreeD_->setEnabled(!holdsStations());
  plain_->setVisible(holdsStations() && std::ranges::none_of(files(), [](const QString& path) {
                       return path.endsWith(".dat", Qt::CaseInsensitive);
                     }));
}

void FilesDialog::showOptions() {
  delete std::exchange(options_, nullptr);
  if (more_->isChecked()) {
    options_ = new ParameterForm(algorithm(), {"FILES", "INPUT", "ROUTE", "DEM", "SOURCE_CRS", "IN_3D", "FOLDER"});
    qobject_cast<QVBoxLayout*>(layout())->insertWidget(1, options_, 1);
  }
  layout()->activate();
  resize(width(), options_ ? 680 : 400);
}

void FilesDialog::run() {
  QVariantMap values = parameters();
  // Each table is a survey of its own.
  for (const QString& path : holdsStations() ? files() : QStringList(QString())) {
    if (holdsStations()) values["INPUT"] = path;
    runInBackground(algorithm(), values, qgis_.messageBar());
  }
  accept();
}

}  // namespace geoelectric
