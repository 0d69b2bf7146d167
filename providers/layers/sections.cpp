#include "providers/layers/sections.h"

#include <QObject>
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "providers/layers/notes.h"
#include "providers/layers/survey_times.h"

namespace geoelectric {
namespace {

constexpr std::array<std::pair<const char*, double Cell::*>, 5> kCellFields{{{"distance", &Cell::distance},
                                                                             {"depth", &Cell::depth},
                                                                             {"elevation", &Cell::elevation},
                                                                             {"width", &Cell::width},
                                                                             {"height", &Cell::height}}};

/// The path through the cells' places, given by distance. A single column is taken to run east.
LinePath pathThrough(const std::map<double, PlanPoint>& columns) {
  std::vector<PlanPoint> vertices;
  vertices.reserve(columns.size());
  for (const auto& column : columns) vertices.push_back(column.second);
  if (columns.rbegin()->first - columns.begin()->first < 1e-6)
    vertices.push_back({vertices.back().x + 1, vertices.back().y});
  return LinePath(vertices, columns.begin()->first);
}

std::vector<RowGroup> splitByDate(const std::vector<RowGroup>& lines, const std::vector<QString>& times) {
  std::vector<RowGroup> groups;
  for (const RowGroup& line : lines) {
    std::vector<QString> own;
    own.reserve(line.rows.size());
    for (const std::size_t row : line.rows) own.push_back(times[row]);
    for (RowGroup& date : groupByTime(own, line.rows)) groups.push_back({line.name, std::move(date.rows)});
  }
  return groups;
}

}  // namespace

const std::vector<double>& valuesNamed(const std::vector<NamedValues>& fields, const QString& field) {
  static const std::vector<double> kNone;
  const auto found = std::ranges::find_if(
      fields, [&](const NamedValues& entry) { return entry.name.compare(field, Qt::CaseInsensitive) == 0; });
  return found == fields.end() ? kNone : found->values;
}

OutputLayer cellsLayer(std::span<const LineSection> sections) {
  std::vector<SpacePoint> places;
  std::vector<QString> names;
  for (const LineSection& section : sections) {
    for (const Cell& cell : section.cells) {
      const PlanPoint point = section.path.pointAt(cell.distance);
      places.push_back({point.x, point.y, cell.elevation});
      names.push_back(section.name);
    }
  }
  OutputLayer layer(std::move(places), true);
  layer.setTexts("line", std::move(names));
  for (const auto& [name, member] : kCellFields) {
    std::vector<double> column;
    for (const LineSection& section : sections)
      std::ranges::transform(section.cells, std::back_inserter(column), member);
    layer.setNumbers(name, std::move(column));
  }
  for (std::size_t i = 0; !sections.empty() && i < sections.front().fields.size(); ++i) {
    std::vector<double> column;
    for (const LineSection& section : sections)
      std::ranges::copy(section.fields.at(i).values, std::back_inserter(column));
    layer.setNumbers(sections.front().fields[i].name, std::move(column));
  }
  return layer;
}

Sections readSections(const InputLayer& layer, const QString& field, const ProjectTransforms& context,
                      const QStringList& others) {
  if (layer.size() == 0) throw InputError(msg::tr("the cells layer has no features; check its filter and selection"));
  std::vector<Cell> cells(layer.size());
  for (const auto& [name, member] : kCellFields) {
    const std::vector<double> column = layer.numbers(name);
    for (std::size_t row = 0; row < layer.size(); ++row) {
      if (std::isnan(column[row]))
        throw InputError(msg::tr("%1 of the cells has NULL in field \"%2\"; use the cells as they were written",
                                 layer.label(row), name));
      cells[row].*member = column[row];
    }
  }
  std::vector<NamedValues> columns{{field, layer.numbers(field)}};
  for (const QString& name : QStringList("confidence") + others) {
    if (layer.has(name) && valuesNamed(columns, name).empty()) columns.push_back({name, layer.numbers(name)});
  }
  const std::vector<QString> times = layer.textsIfPresent("time");
  const std::vector<QString> ordinates = layer.textsIfPresent("ordinate");
  // Pseudosections of older releases have no ordinate, but count their readings.
  const QString usualOrdinate = layer.has("readings") ? QObject::tr("Pseudo-depth (m)") : QString();
  const std::vector<PlanPoint> mapPoints = layer.mapPoints();

  Sections result{.frame = MetricFrame(layer.crs(), mapPoints, context)};
  const CrsLink link = result.frame.link(layer.crs());
  for (const RowGroup& group : splitByDate(groupRows(layer.textsIfPresent("line")), times)) {
    const std::size_t first = group.rows.front();
    LineSection& section = result.lines.emplace_back(
        LineSection{.name = group.name,
                    .time = times[first],
                    .ordinate = ordinates[first].isEmpty() ? usualOrdinate : ordinates[first]});
    std::map<double, PlanPoint> places;
    for (const std::size_t row : group.rows) {
      section.cells.push_back(cells[row]);
      if (std::isfinite(mapPoints[row].x) && !places.contains(cells[row].distance))
        places[cells[row].distance] = link.toMetres(mapPoints[row]);
    }
    if (places.empty())
      throw InputError(msg::tr("line %1: its cells have no geometry; use the cells as they were written", group.name));
    section.path = onLine(group.name, [&] { return pathThrough(places); });
    for (const NamedValues& column : columns) {
      NamedValues& own = section.fields.emplace_back(NamedValues{column.name});
      for (const std::size_t row : group.rows) own.values.push_back(column.values[row]);
    }
  }
  return result;
}

QStringList lineNames(const Sections& sections) {
  QStringList names;
  for (const LineSection& section : sections.lines) names << section.name;
  names.removeDuplicates();
  return names;
}

std::vector<const LineSection*> datesOfLine(const Sections& sections, const QString& line, const QString& date) {
  const QStringList names = lineNames(sections);
  const QString& name = names[static_cast<int>(chooseLine(names, line))];
  std::vector<const LineSection*> found;
  QStringList dates;
  for (const LineSection& section : sections.lines) {
    if (section.name != name) continue;
    dates << section.time;
    if (section.time == date.trimmed()) return {&section};
    // A day alone will do for a date with a time.
    if (section.time.startsWith(date.trimmed())) found.push_back(&section);
  }
  if (dates == QStringList(QString())) throw InputError(msg::tr("line %1 has no dates; leave TIME empty", name));
  if (found.empty() || (found.size() > 1 && !date.trimmed().isEmpty()))
    throw InputError(
        msg::tr("line %1 has no one date \"%2\"; set TIME to one of: %3", name, date, dates.mid(0, 50).join(", "))
            .as(SectionIssue::NoSuchDate));
  return found;
}

bool holdsSection(const QgsFields& fields) {
  return std::ranges::all_of(kCellFields, [&](const auto& entry) { return fields.lookupField(entry.first) >= 0; });
}

Units unitsOf(const InputLayer& layer) {
  const auto stated = [&](const char* field) {
    QStringList names;
    for (const QString& name : layer.textsIfPresent(field)) {
      if (!name.isEmpty() && !names.contains(name) && names.size() < 3) names << name;
    }
    return names.join(", ");
  };
  return {stated("ip_unit"), stated("unit"), stated("reduced_unit")};
}

QStringList misfitFields() {
  return {"chi2", "rms", "ip_chi2", "ip_rms"};
}

bool holdsValues(const QString& field) {
  const QString name = field.toLower();
  return name != "fid" && name != "line" && !misfitFields().contains(name) &&
         std::ranges::none_of(kCellFields, [&](const auto& entry) { return name == entry.first; });
}

QStringList valueFieldsOf(const QgsFields& fields) {
  QStringList names;
  for (const QgsField& field : fields) {
    if (field.isNumeric() && holdsValues(field.name())) names << field.name();
  }
  return names;
}

std::size_t chooseLine(const QStringList& names, const QString& name) {
  const auto index = name.trimmed().isEmpty() && !names.isEmpty() ? 0 : names.indexOf(name.trimmed());
  if (index < 0)
    throw InputError(msg::tr("there is no line \"%1\"; set LINE to one of: %2", name, names.mid(0, 50).join(", ")));
  return static_cast<std::size_t>(index);
}

}  // namespace geoelectric
