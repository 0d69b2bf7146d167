#include "providers/views/section_scene.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/bearing.h"
#include "providers/views/section_marks.h"

namespace geoelectric {
namespace {

bool hasValues(const LineSection& section, const QString& field) {
  return std::ranges::any_of(section.values(field), [](double value) { return std::isfinite(value); });
}

/// Empty for the fields that themselves say what is resolved.
const std::vector<double>& confidenceIn(const LineSection& section, const QString& field) {
  return section.values(field == "coverage" || field == "confidence" ? "" : "confidence");
}

/// The misfit of the fit that gave a field. Cells of release 0.2.0 do not hold that of their IP.
QString misfitNote(const LineSection& section, const QString& field, const Units& units) {
  const bool isIp = field.compare("ip", Qt::CaseInsensitive) == 0;
  const QString rms = isIp ? "ip_rms" : "rms";
  const QString chiSquared = isIp ? "ip_chi2" : "chi2";
  if (!hasValues(section, rms)) return {};
  const QString size = shortNumber(section.values(rms).front());
  return (isIp ? QObject::tr("RMS misfit of the IP %1 %2").arg(size, units.ip)
               : QObject::tr("RMS misfit %1 %").arg(size)) +
         (hasValues(section, chiSquared) ? ", χ² " + shortNumber(section.values(chiSquared).front()) : "");
}

/// Adds marks under one legend entry for each name, and lets them deepen the frame by half at most.
void addMarks(Plot& plot, std::vector<Series> marks) {
  const QRectF extent = plot.shading ? plot.shading->extent : QRectF();
  for (Series& mark : marks) {
    if (std::ranges::count(plot.series, mark.name, &Series::name) > 0) mark.name.clear();
    plot.y.low = std::fmin(plot.y.low,
                           std::max(quantile(mark.y, 0) - 0.04 * extent.height(), extent.top() - extent.height() / 2));
    plot.series.push_back(std::move(mark));
  }
}

}  // namespace

SectionScene::SectionScene(const InputLayer& cells, const QString& field, const ProjectTransforms& transforms)
    : SectionScene(readSections(cells, field, transforms, valueFieldsOf(cells.fields()) + misfitFields()),
                   unitsOf(cells), transforms) {}

SectionScene::SectionScene(Sections sections, Units units, const ProjectTransforms& transforms)
    : sections_(std::move(sections)), units_(std::move(units)), onMap_(sections_.frame.link(transforms.crs)) {}

QStringList SectionScene::lines() const {
  return lineNames(sections_);
}

QStringList SectionScene::fields() const {
  QStringList names;
  for (const NamedValues& field : sections_.lines.front().fields) {
    const auto isFilled = [&](const LineSection& section) { return hasValues(section, field.name); };
    if (holdsValues(field.name) && std::ranges::any_of(sections_.lines, isFilled)) names << field.name;
  }
  return names;
}

QStringList SectionScene::dates(const QString& line) const {
  QStringList names;
  for (const LineSection* section : datesOfLine(sections_, line, {})) names << section->time;
  return names.size() > 1 ? names : QStringList();
}

const LineSection& SectionScene::section(const QString& line, const QString& date) const {
  return *datesOfLine(sections_, line, date).front();
}

ColourScale SectionScene::usualScale(const QString& line, const QString& field) const {
  if (const auto given = scales.find(field); given != scales.end()) return given->second;
  const auto [span, isNew] = spans_.try_emplace({line, field});
  if (!isNew) return span->second;
  std::vector<double> values;
  for (const LineSection& section : sections_.lines) {
    if (line.isEmpty() || section.name == line)
      std::ranges::copy(resolvedValues(section.values(field), confidenceIn(section, field)),
                        std::back_inserter(values));
  }
  return span->second = ColourScale::forField(field, values);
}

void SectionScene::addHeading(Plot& plot, const LineSection& section) const {
  plot.title = QObject::tr("Line %1").arg(section.name) + (section.time.isEmpty() ? "" : ", " + section.time);

  const QRectF extent = plot.shading ? plot.shading->extent : QRectF();
  const std::array ends{section.path.pointAt(extent.left()), section.path.pointAt(extent.right())};
  const auto describeEnd = [&](PlanPoint end, PlanPoint other) {
    const PlanPoint place = onMap_.toMap(end);
    const int decimals = onMap_.crs().isGeographic() ? 6 : 1;
    QString coordinates =
        QString("(%1, %2)").arg(place.x + 1e-9, 0, 'f', decimals).arg(place.y + 1e-9, 0, 'f', decimals);
    if (!frame().isGeoreferenced()) return coordinates;
    const double bearing = bearingAt(frame(), end, std::atan2(end.y - other.y, end.x - other.x));
    return QString("%1 %2°  %3").arg(compassPoint(bearing)).arg(std::lround(bearing) % 360).arg(coordinates);
  };
  plot.leftEnd = describeEnd(ends[0], ends[1]);
  plot.rightEnd = describeEnd(ends[1], ends[0]);
}

Picture SectionScene::panel(const LineSection& section, const QString& field, const ColourScale& scale,
                            const ViewChoice& choice, Notes& notes) const {
  const bool isTrue = section.ordinate.isEmpty();
  const auto [entry, isNew] = prepared_.try_emplace({&section, field});
  if (isNew) {
    entry->second = isTrue ? sectionPlot(section.cells, section.values(field), field, confidenceIn(section, field))
                           : levelSectionPlot(section.cells, section.values(field), field, section.ordinate);
  }
  Plot plot = entry->second;
  if (!plot.shading) return {};
  plot.note = isTrue ? misfitNote(section, field, units_) : QObject::tr("Pseudosection: depths are not true");
  plot.scale = scale;
  plot.scaleLabel = fieldCaption(field, units_);
  plot.shading->contours = choice.contours != Contours::None;
  plot.shading->labelled = choice.contours == Contours::Labelled;
  if (!choice.fades) plot.shading->opacity = nullptr;
  const QRectF extent = plot.shading->extent;
  const Series ground = isTrue ? plot.series.front() : Series{.x = {extent.left(), extent.right()}, .y = {0, 0}};
  const SectionPlane plane{frame(), section, ground};
  plot.x.low = extent.left() - 0.015 * extent.width();
  plot.x.high = extent.right() + 0.015 * extent.width();
  if (electrodes) plot.series.push_back(electrodesOn(plane, *electrodes));
  if (isTrue) {
    plot.exaggeration = choice.exaggeration;
    plot.y.low = extent.top() - 0.04 * extent.height();
    plot.y.high = extent.bottom() + (boreholes.empty() ? 0.08 : 0.18) * extent.height();
    for (const InputLayer& layer : findings) addMarks(plot, findingsOn(plane, layer));
    addMarks(plot, boreholesOn(plane, boreholes, field == "rho", notes));
  } else {
    plot.y.low = -0.05 * extent.bottom();
  }
  return {{std::move(plot)}, {{isTrue ? Panel::Kind::Ground : Panel::Kind::AlongLine, section.name}}};
}

Picture SectionScene::picture(const ViewChoice& choice, Notes& notes) const {
  const LineSection& chosen = section(choice.line, choice.date);
  std::vector<const LineSection*> shown{&chosen};
  const bool showsEveryLine = choice.kind == ViewKind::EverySection && dates(chosen.name).isEmpty();
  if (choice.kind == ViewKind::EverySection) shown = datesOfLine(sections_, chosen.name, {});
  if (showsEveryLine) {
    shown.clear();
    for (const LineSection& section : sections_.lines) shown.push_back(&section);
  }
  if (shown.size() > 40)
    throw InputError(msg::tr("a figure cannot hold %1 sections; choose one LINE or TIME, or select some of the cells",
                             shown.size()));
  const ColourScale scale =
      choice.colours.appliedTo(usualScale(showsEveryLine ? QString() : chosen.name, choice.field));
  Picture result;
  for (const LineSection* section : shown) {
    result.append(panel(*section, choice.field, scale, choice, notes));
    addHeading(result.figure.back(), *section);
  }
  for (const char* second : {"ip", "ratio"}) {
    if (!choice.withSecond || choice.kind != ViewKind::Section || !choice.field.startsWith("rho") ||
        !hasValues(chosen, second))
      continue;
    result.append(panel(chosen, second, usualScale(chosen.name, second), choice, notes));
    // Without a title the note would lie on the electrodes. A ratio has the misfit of the panel above.
    Plot& plot = result.figure.back();
    if (second == QString("ratio")) plot.note.clear();
    if (!plot.note.isEmpty()) plot.title = QObject::tr("IP");
  }
  // One legend serves all.
  for (std::size_t i = 1; !showsEveryLine && i < result.figure.size(); ++i) {
    for (Series& series : result.figure[i].series) series.name.clear();
    result.figure[i].leftEnd.clear();
    result.figure[i].rightEnd.clear();
  }
  if (choice.kind == ViewKind::SectionAndFit) {
    if (!readings || !readings->isFitted())
      throw InputError(
          msg::tr("the fitted readings of these cells are not known; choose the inversion's readings in READINGS, and "
                  "their ELECTRODES"));
    Picture fit = readings->picture({.kind = ViewKind::Fit,
                                     .line = chosen.name,
                                     .field = choice.field,
                                     .date = chosen.time,
                                     .colours = {choice.colours.palette}});
    for (Plot& plot : fit.figure) plot.x = result.figure.front().x;
    result.append(fit);
  }
  result.figure.back().footer = frame().isGeoreferenced()
                                    ? QObject::tr("Coordinates in %1").arg(onMap_.crs().userFriendlyIdentifier())
                                    : QObject::tr("Local coordinates (m)");
  return result;
}

}  // namespace geoelectric
