#pragma once

#include <vector>

#include "providers/layers/input_layer.h"
#include "providers/layers/notes.h"

namespace geoelectric {

/// For each row, the `note` that came with it where `valid` is false, else empty.
std::vector<QString> inheritedNotes(const InputLayer& layer);

/// Warns of the rows that have a note, by cause, with a count and the first feature. Throws if every row has one.
void reportUnusableRows(const InputLayer& layer, const std::vector<QString>& rowNotes, Notes& notes);

}  // namespace geoelectric
