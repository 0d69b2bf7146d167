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

ReadingNotes readReadingNotes(const InputLayer& layer) {
  const std::vector<bool> valid = layer.flagsIfPresent("valid", true);
  const std::vector<QString> texts = layer.textsIfPresent("note");
  const std::vector<QString> codes = layer.textsIfPresent("reason");
  ReadingNotes notes;
  for (std::size_t row = 0; row < texts.size(); ++row) {
    if (!texts[row].isEmpty())
      notes[row] = {storedReason(codes[row].toStdString(), texts[row].toStdString()), verbatim(texts[row]),
                    !valid[row]};
    else if (!valid[row])
      notes[row] = Reason::Other;
  }
  return notes;
}

bool areReasonCodes(const std::vector<QString>& values) {
  return std::ranges::all_of(values,
                             [](const QString& value) { return value.isEmpty() || reasonOfCode(value.toStdString()); });
}

void setReadingNotes(OutputLayer& layer, const ReadingNotes& notes) {
  std::vector<bool> valid(layer.size(), true);
  std::vector<QString> texts(layer.size());
  std::vector<QString> codes(layer.size());
  for (const auto& [row, note] : notes) {
    valid[row] = !note.excludes;
    texts[row] = inEnglish(note.text);
    codes[row] = QString::fromStdString(std::string(codeOf(note.reason)));
  }
  layer.setFlags("valid", std::move(valid));
  layer.setTexts("note", std::move(texts));
  if (areReasonCodes(layer.texts("reason"))) layer.setTexts("reason", std::move(codes));
}

void reportUnusableRows(const InputLayer& layer, const std::vector<QString>& rowNotes, Notes& notes,
                        std::span<const Reason> reasons) {
  if (layer.size() == 0)
    throw InputError(msg::tr("the %1 layer has no features; check its filter and selection", layer.role()));
  // Notes that differ only in their figures have one cause.
  static const QRegularExpression kFigures("[-0-9.]+");
  std::vector<QString> causes = rowNotes;
  for (QString& cause : causes) cause.replace(kFigures, "#");

  constexpr int kMostCauses = 6;
  Message summary;
  int listed = 0;
  for (const RowGroup& group : groupRows(causes)) {
    const std::size_t first = group.rows.front();
    if (rowNotes[first].isEmpty() || ++listed > kMostCauses) continue;
    const std::size_t others = group.rows.size() - 1;
    const Message standard = reasons.empty() ? Message() : noteOf(reasons[first]);
    const Message why = inEnglish(standard) == rowNotes[first] ? standard : verbatim(rowNotes[first]);
    summary = summary.then(others > 0 ? msg::tr("%1 and %2 more: %3", layer.label(first), others, why)
                                      : msg::tr("%1: %2", layer.label(first), why));
  }
  const auto count =
      static_cast<std::size_t>(std::ranges::count_if(rowNotes, [](const QString& note) { return !note.isEmpty(); }));
  if (count == layer.size())
    throw InputError(msg::tr("none of the %1 %2 can be used (%3); correct them, or choose the right layers and fields",
                             count, layer.role(), summary));
  if (count > 0) notes.warn(msg::tr("%1 of %2 %3 are not used (%4)", count, layer.size(), layer.role(), summary));
}

}  // namespace geoelectric
