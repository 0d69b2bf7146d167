#pragma once

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QListWidget;
class QPushButton;
class QgisInterface;
class QgsFileWidget;
class QgsMapLayerComboBox;
class QgsProjectionSelectionWidget;

namespace geoelectric {

class ParameterForm;

/// The one dialog between field files and a section or slices. It runs `processsurvey` or `processstations` in the
/// background.
class FilesDialog : public QDialog {
 public:
  explicit FilesDialog(QgisInterface& qgis);

  /// Opens it with these files, or adds them if it is open.
  void offer(const QStringList& paths);

 protected:
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  QFormLayout* makeForm();
  QStringList files() const;
  bool holdsStations() const;
  QString algorithm() const;
  QVariantMap parameters() const;
  void enableControls();
  void showOptions();
  void run();

  QgisInterface& qgis_;
  QListWidget* files_;
  QComboBox* kind_;
  QgsMapLayerComboBox* route_;
  QgsMapLayerComboBox* dem_;
  QgsProjectionSelectionWidget* crs_;
  QCheckBox* inThreeD_;
  QgsFileWidget* folder_;
  QPushButton* run_ = nullptr;
  QPushButton* more_ = nullptr;
  ParameterForm* options_ = nullptr;
  QPushButton* plain_ = nullptr;
};

}  // namespace geoelectric
