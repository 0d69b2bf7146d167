#pragma once

#include <span>
#include <vector>

#include "algorithms/survey/reason.h"
#include "providers/layers/notes.h"
#include "providers/layers/output_layer.h"

namespace geoelectric {

/// For each row, the `note` that came with it where `valid` is false, else empty.
std::vector<QString> inheritedNotes(const InputLayer& layer);

/// The notes of a readings layer, from `valid`, `note` and `reason`. Every row that is not valid has one.
ReadingNotes readReadingNotes(const InputLayer& layer);

/// Whether these values of a field `reason` are our codes. If not, the field is the user's own, and is left alone.
bool areReasonCodes(const std::vector<QString>& values);

/// Sets `valid`, `note` and `reason`.
void setReadingNotes(OutputLayer& layer, const ReadingNotes& notes);

/// Warns of the rows that have a note, by cause, with a count and the first feature. Throws if every row has one.
/// A note is quoted as it is stored, unless it only spells out the row's reason; then it is translated.
void reportUnusableRows(const InputLayer& layer, const std::vector<QString>& rowNotes, Notes& notes,
                        std::span<const Reason> reasons = {});

}  // namespace geoelectric
