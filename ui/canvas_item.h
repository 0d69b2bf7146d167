#pragma once

#include <QPointer>

#include <qgsmapcanvas.h>

namespace geoelectric {

/// Owns an item on a map canvas. The canvas deletes its items too, and may go first when QGIS closes.
template <typename Item>
class CanvasItem {
 public:
  template <typename... Arguments>
  explicit CanvasItem(QgsMapCanvas* canvas, Arguments... arguments)
      : scene_(canvas->scene()), item_(new Item(canvas, arguments...)) {}
  ~CanvasItem() {
    if (scene_ && scene_->items().contains(item_)) delete item_;
  }
  CanvasItem(const CanvasItem&) = delete;
  CanvasItem& operator=(const CanvasItem&) = delete;

  Item* operator->() const { return item_; }

 private:
  QPointer<QGraphicsScene> scene_;
  Item* item_;
};

}  // namespace geoelectric
