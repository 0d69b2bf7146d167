#include "providers/processing/potential/reduce_report.h"

#include <QObject>
#include <QTime>
#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "providers/figures/standard_plots.h"

namespace geoelectric {
namespace {

constexpr std::size_t kMostListed = 1000;

QString stationCaption(const BookRow& row) {
  if (!row.station.empty()) return QString::fromStdString(row.station).toUpper();
  return std::isnan(row.distance) ? "–" : QString("%1 m").arg(row.distance);
}

void reportPotentials(Report& report, const FieldBook& book, const Reduction& reduction) {
  Series raw{.name = QObject::tr("Readings"), .mark = Mark::Crosses, .colour = Qt::darkGray};
  Series reduced{.name = QObject::tr("Reduced"), .mark = Mark::Dots, .colour = Qt::blue};
  Series map{.mark = Mark::Dots};
  for (std::size_t i = 0; i < book.rows.size(); ++i) {
    const BookRow& row = book.rows[i];
    raw.x.push_back(static_cast<double>(row.number));
    raw.y.push_back(row.value / row.current);
    reduced.y.push_back(reduction.potentials[reduction.ties.stations[i]]);
    map.x.push_back(row.place.x);
    map.y.push_back(row.place.y);
  }
  reduced.x = raw.x;
  map.values = reduced.y;
  const QString label = book.hasCurrent ? QObject::tr("Potential per ampere") : QObject::tr("Potential");
  report.addFigure(
      {{.title = QObject::tr("Before and after"), .x = {QObject::tr("Row")}, .y = {label}, .series = {raw, reduced}}});
  const double width = quantile(map.x, 1) - quantile(map.x, 0);
  const double height = quantile(map.y, 1) - quantile(map.y, 0);
  if (!(std::min(width, height) > 0.05 * std::max(width, height))) return;
  Plot plan = planPlot(QObject::tr("Reduced"));
  plan.series = {map};
  plan.scale = ColourScale::forField("reduced", map.values);
  plan.scaleLabel = label;
  report.addFigure({plan});
}

void reportDrift(Report& report, const FieldBook& book, const Drift& drift) {
  report.addHeading(QObject::tr("Drift"));
  if (std::ranges::count(drift.isBase, true) == 0) {
    report.addText(QObject::tr("There are no base readings, so no drift was removed."));
    return;
  }
  const bool byClock = book.clock && drift.sessions.back() == 0;
  Series curve{.name = QObject::tr("Drift")};
  Series bases{.name = QObject::tr("Base readings"), .mark = Mark::Dots, .colour = Qt::red};
  std::vector<QStringList> rows;
  for (std::size_t i = 0; i < book.rows.size(); ++i) {
    const BookRow& row = book.rows[i];
    const double x = byClock ? (drift.times[i] - drift.times.front()) / 60 : static_cast<double>(row.number);
    if (i > 0 && drift.sessions[i] != drift.sessions[i - 1]) {
      curve.x.push_back(x);
      curve.y.push_back(kNoValue);
    }
    curve.x.push_back(x);
    curve.y.push_back(drift.values[i]);
    if (!drift.isBase[i]) continue;
    bases.x.push_back(x);
    bases.y.push_back(drift.values[i]);
    if (rows.size() == kMostListed) continue;
    const QString time = std::isnan(row.time) ? "–"
                         : book.clock ? QTime(0, 0).addSecs(static_cast<int>(std::fmod(row.time, 86400))).toString()
                                      : QString::number(row.time);
    rows.push_back({QString::number(row.number), stationCaption(row), QString::fromStdString(row.day) + ' ' + time,
                    QString::number(row.value), shortNumber(drift.values[i])});
  }
  report.addFigure({{.x = {byClock ? QObject::tr("Minutes since the first reading") : QObject::tr("Row")},
                     .y = {QObject::tr("Drift")},
                     .series = {curve, bases},
                     .height = 200}});
  report.addTable({QObject::tr("Row"), QObject::tr("Station"), QObject::tr("Time"), QObject::tr("Base reading"),
                   QObject::tr("Drift")},
                  rows);
}

void reportMisclosures(Report& report, const FieldBook& book, const Reduction& reduction) {
  report.addHeading(QObject::tr("Misclosures"));
  if (reduction.misclosures.empty()) {
    report.addText(QObject::tr("No loop or crossing closes, so nothing checks the readings or their ties."));
    return;
  }
  report.addText(QObject::tr("Closures: %1. A misclosure is a reading, freed of drift, less what the earlier readings "
                             "predict for it. The adjustment puts the noise of one reading at %2.")
                     .arg(reduction.misclosures.size())
                     .arg(shortNumber(reduction.noise)));
  Series usual{.mark = Mark::Dots, .colour = Qt::black};
  Series suspect{.name = QObject::tr("Suspect"), .mark = Mark::Stars, .colour = Qt::red};
  for (const Misclosure& closure : reduction.misclosures) {
    Series& series = closure.suspect ? suspect : usual;
    series.x.push_back(static_cast<double>(book.rows[closure.row].number));
    series.y.push_back(closure.value);
  }
  Plot plot{.x = {QObject::tr("Row")}, .y = {QObject::tr("Misclosure")}, .series = {usual}, .height = 200};
  if (!suspect.x.empty()) plot.series.push_back(suspect);
  report.addFigure({plot});

  std::vector<Misclosure> listed = reduction.misclosures;
  if (listed.size() > kMostListed) {
    std::ranges::stable_sort(listed, {}, [](const Misclosure& closure) { return -std::abs(closure.value); });
    listed.resize(kMostListed);
    report.addText(QObject::tr("The largest %1 are listed; the field misclosure has them all.").arg(kMostListed));
  }
  std::vector<QStringList> rows;
  for (const Misclosure& closure : listed) {
    const BookRow& row = book.rows[closure.row];
    rows.push_back({QString::number(row.number), stationCaption(row),
                    QString::number(book.rows[reduction.ties.stations[closure.row]].number),
                    QString::number(closure.readings), shortNumber(closure.value),
                    closure.suspect ? QObject::tr("Suspect") : QString()});
  }
  report.addTable({QObject::tr("Row"), QObject::tr("Station"), QObject::tr("Station's first row"),
                   QObject::tr("Readings in the loop"), QObject::tr("Misclosure"), ""},
                  rows);
}

}  // namespace

void reportReduction(Report& report, const FieldBook& book, const Reduction& reduction) {
  reportPotentials(report, book, reduction);
  reportDrift(report, book, reduction.drift);
  reportMisclosures(report, book, reduction);
}

}  // namespace geoelectric
