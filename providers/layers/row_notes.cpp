#include "providers/layers/row_notes.h"

#include <QRegularExpression>
#include <algorithm>

namespace geoelectric {

std::vector<QString> inheritedNotes(const InputLayer& layer) {
  const std::vector<bool> valid = layer.flagsIfPresent("valid", true);
  std::vector<QString> notes = layer.textsIfPresent("note");
  for (std::size_t row = 0; row < notes.size(); ++row) {
    if (valid[row]) {
      notes[row].clear();
    } else if (notes[row].isEmpty()) {
      notes[row] = "marked not valid";
    }
  }
  return notes;
}

void reportUnusableRows(const InputLayer& layer, const std::vector<QString>& rowNotes, Notes& notes) {
  if (layer.size() == 0)
    throw InputError("the ", layer.role(), " layer has no features; check its filter and selection");
  // Notes that differ only in their figures have one cause.
  static const QRegularExpression kFigures("[-0-9.]+");
  std::vector<QString> causes = rowNotes;
  for (QString& cause : causes) cause.replace(kFigures, "#");

  constexpr int kMostCauses = 6;
  QStringList summary;
  for (const RowGroup& group : groupRows(causes)) {
    const std::size_t first = group.rows.front();
    if (!rowNotes[first].isEmpty() && summary.size() < kMostCauses)
      summary << QString::fromStdString(
          message(layer.label(first), group.rows.size() > 1 ? message(" and ", group.rows.size() - 1, " more") : "",
                  ": ", rowNotes[first]));
  }
  const auto count =
      static_cast<std::size_t>(std::ranges::count_if(rowNotes, [](const QString& note) { return !note.isEmpty(); }));
  if (count == layer.size())
    throw InputError("none of the ", count, " ", layer.role(), " can be used (", summary.join("; "),
                     "); correct them, or choose the right layers and fields");
  if (count > 0) notes.warn(count, " of ", layer.size(), " ", layer.role(), " are not used (", summary.join("; "), ")");
}

}  // namespace geoelectric
