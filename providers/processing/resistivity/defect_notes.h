#pragma once

#include <vector>

#include "providers/processing/resistivity/inverted_line.h"

namespace geoelectric {

/// For each of a line's readings, a few words on the defect that spoils it, or nothing.
std::vector<Message> diagnosesOf(const InvertedLine& inverted);

/// Warns of each defect, with what to do about it.
void announceDefects(Notes& notes, const InvertedLine& inverted, bool corrected);

/// Lists the readings that are to blame.
void reportDefects(Report& report, const InvertedLine& inverted);

/// The electrodes at the places that the readings give them, with the fields `moved` (m) and `fault`.
OutputLayer correctedElectrodes(const std::vector<InvertedLine>& lines, bool hasElevation);

}  // namespace geoelectric
