#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/section/cell.h"
#include "algorithms/survey/line_path.h"
#include "providers/figures/colour_scale.h"
#include "providers/layers/output_layer.h"

namespace geoelectric {

enum class SectionIssue : std::uint8_t { NoSuchDate };

struct NamedValues {
  QString name;
  std::vector<double> values;
};

/// The values of a field, in any case; empty if there is no such field.
const std::vector<double>& valuesNamed(const std::vector<NamedValues>& fields, const QString& field);

/// The section of one line: its cells, and any number of values for each.
struct LineSection {
  QString name;
  LinePath path;
  std::vector<Cell> cells;
  std::vector<NamedValues> fields;
  QString time;      ///< The date, where the line was measured again and again
  QString ordinate;  ///< What `depth` is in a pseudosection; empty in a true section

  const std::vector<double>& values(const QString& field) const { return valuesNamed(fields, field); }
};

/// The cells layer of some lines, which have the same fields.
OutputLayer cellsLayer(std::span<const LineSection> sections);

struct Sections {
  MetricFrame frame;
  std::vector<LineSection> lines;
};

/// Reads a cells layer with the values of `field`, and of `confidence` and `others` where it has those. A line with
/// several dates in the field `time` gives a section for each, in their order.
Sections readSections(const InputLayer& layer, const QString& field, const ProjectTransforms& context,
                      const QStringList& others = {});

QStringList lineNames(const Sections& sections);
/// A line's section on `date`, or on every date if that is empty. An unknown line or date is an error that lists them.
std::vector<const LineSection*> datesOfLine(const Sections& sections, const QString& line, const QString& date);

/// Whether a layer's fields are those of a section's cells.
bool holdsSection(const QgsFields& fields);
Units unitsOf(const InputLayer& layer);

/// The fields in which each cell repeats the misfits of its inversion.
QStringList misfitFields();
/// Whether a field of a cells layer holds values, not the cells' line or geometry.
bool holdsValues(const QString& field);
/// The numeric fields that do.
QStringList valueFieldsOf(const QgsFields& fields);

/// The index of the line called `name`, or 0 if that is empty. An unknown name is an error that lists the lines.
std::size_t chooseLine(const QStringList& names, const QString& name);

/// The same, among objects that have a `name`.
template <typename Line>
const Line& chooseLine(const std::vector<Line>& lines, const QString& name) {
  QStringList names;
  for (const Line& line : lines) names << line.name;
  return lines[chooseLine(names, name)];
}

}  // namespace geoelectric
