#pragma once

#include <QFrame>
#include <QPointer>

#include <qgsrasterlayer.h>

class QLabel;
class QSlider;
class QgsMapCanvas;

namespace geoelectric {

/// A slider in the corner of the map, shown whenever a stack of slices or of dates is. It moves the current layer if
/// that is one, and else the topmost.
class SliceSlider : public QFrame {
 public:
  explicit SliceSlider(QgsMapCanvas* canvas);

  void findStack();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void keepInCorner();
  void showStep();

  QgsMapCanvas* canvas_;
  QLabel* name_;
  QSlider* slider_;
  QLabel* step_;
  QPointer<QgsRasterLayer> stack_;
};

}  // namespace geoelectric
