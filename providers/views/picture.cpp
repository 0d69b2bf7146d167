#include "providers/views/picture.h"

#include <QLineF>
#include <QObject>
#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "algorithms/core/error.h"

namespace geoelectric {

QString viewTitle(ViewKind kind) {
  return QStringList{QObject::tr("Section"),
                     QObject::tr("Section and its fit"),
                     QObject::tr("Every line or date"),
                     QObject::tr("Readings as a pseudosection"),
                     QObject::tr("Readings as profiles by level"),
                     QObject::tr("Observed, predicted and misfit"),
                     QObject::tr("Histogram of the misfit"),
                     QObject::tr("Profile"),
                     QObject::tr("Sounding")}
      .value(static_cast<int>(kind));
}

QStringList contourNames() {
  return {QObject::tr("Labelled contours"), QObject::tr("Plain contours"), QObject::tr("No contours")};
}

ColourScale ColourChoice::appliedTo(ColourScale scale) const {
  scale.palette = palette.value_or(scale.palette);
  scale.logarithmic = logarithmic.value_or(scale.logarithmic);
  if (!std::isnan(low)) scale.low = low;
  if (!std::isnan(high)) scale.high = high;
  if (!(scale.low < scale.high))
    throw InputError(msg::tr("the colours would run from %1 to %2; set MINIMUM below MAXIMUM", scale.low, scale.high));
  if (scale.logarithmic && scale.low <= 0)
    throw InputError(
        msg::tr("a logarithmic scale cannot start at %1; set MINIMUM above 0, or SCALE to linear", scale.low));
  return scale;
}

void Picture::add(Plot plot, Panel panel) {
  figure.push_back(std::move(plot));
  panels.push_back(std::move(panel));
}

void Picture::append(const Picture& other) {
  for (std::size_t i = 0; i < other.figure.size(); ++i) add(other.figure[i], other.panels[i]);
}

const PickTarget* targetAt(const Panel& panel, const PlotFrame& frame, QPointF point) {
  const PickTarget* nearest = nullptr;
  double reach = 12;
  for (const PickTarget& target : panel.targets) {
    const double gap = QLineF(point, frame.toDevice(target.place.x(), target.place.y())).length();
    if (!(gap < reach)) continue;
    nearest = &target;
    reach = gap;
  }
  return nearest;
}

std::vector<std::size_t> pickRows(const Panel& panel, const PlotFrame& frame, const QPolygonF& gesture, bool inwards) {
  if (gesture.isEmpty()) return {};
  const QRectF box = gesture.boundingRect();
  const bool isClick = box.width() + box.height() < 8;
  const PickTarget* clicked = targetAt(panel, frame, gesture.back());
  const auto isPicked = [&](const PickTarget& target) {
    const QPointF at = frame.toDevice(target.place.x(), target.place.y());
    if (panel.kind == Panel::Kind::Histogram)
      return (std::abs(target.place.x()) > std::abs(frame.toData(gesture.back()).x())) != inwards;
    if (!isClick)
      return target.electrode == 0 && std::isfinite(at.x() + at.y()) && gesture.containsPoint(at, Qt::WindingFill);
    return clicked && target.electrode == clicked->electrode &&
           QLineF(at, frame.toDevice(clicked->place.x(), clicked->place.y())).length() < 0.5;
  };
  std::set<std::size_t> rows;
  for (const PickTarget& target : panel.targets) {
    if (isPicked(target)) rows.insert(target.row);
  }
  return {rows.begin(), rows.end()};
}

}  // namespace geoelectric
