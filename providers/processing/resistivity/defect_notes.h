#pragma once

#include <vector>

#include "providers/processing/resistivity/inverted_line.h"

namespace geoelectric {

/// Whether "Check readings" flagged a row only for what two swapped electrodes would cause.
bool isDoubtedNote(const QString& note);

/// For each of a line's readings, a few words on the defect that spoils it, or nothing.
std::vector<QString> blamesOf(const InvertedLine& inverted);

/// Warns of each defect, with what to do about it.
void announceDefects(Notes& notes, const InvertedLine& inverted, bool mended);

/// Lists the readings that are to blame.
void reportDefects(Report& report, const InvertedLine& inverted);

/// The electrodes at the places that the readings give them, with the fields `moved` (m) and `defect`.
OutputLayer correctedElectrodes(const std::vector<InvertedLine>& lines, bool hasElevation);

}  // namespace geoelectric
