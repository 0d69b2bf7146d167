#include "providers/formats/normalisation/unusable_readings.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric {

ReadingNotes noteUnusableReadings(const FileSurvey& survey, ImportLog& log) {
  const std::vector<double>& resistance = survey.at(Column::Resistance);
  const std::vector<double>& k = survey.at(Column::K);
  const std::vector<double>* valid = survey.find(Column::Valid);
  const bool isPlan = std::isnan(quantile(resistance, 0));
  if (isPlan) log.warn(msg::tr("the file has no resistances or apparent resistivities"));
  const auto isBuried = [&](int index) { return index != kAtInfinity && survey.electrodes[index].isBuried(); };
  const auto defectIn = [&](std::size_t row) {
    if (const Reason defect = defectOf(survey.readings[row]); defect != Reason::None) return defect;
    if (!std::isfinite(k[row])) return Reason::NoGeometricFactor;
    if (!isPlan && !std::isfinite(resistance[row])) return Reason::NoValueInFile;
    if (std::ranges::any_of(survey.readings[row].electrodes(), isBuried)) return Reason::BuriedElectrode;
    return valid && (*valid)[row] == 0 ? Reason::RejectedInFile : Reason::None;
  };
  ReadingNotes notes = survey.notes;
  std::map<std::string, std::pair<int, Message>> counts;
  for (std::size_t row = 0; row < survey.readings.size(); ++row) {
    const bool hasFailed = survey.failures.contains(row);
    if (!hasFailed && defectIn(row) == Reason::None) continue;
    const ReadingNote& note = notes[row] = hasFailed ? survey.failures.at(row) : ReadingNote(defectIn(row));
    // The failures of a sounding table have had their warnings.
    if (!hasFailed || !survey.holdsSoundings)
      ++counts.try_emplace(note.text.english(), 0, note.text).first->second.first;
  }
  for (const auto& [words, cause] : counts)
    log.warn(msg::tr("%1 reading(s) are kept but marked not valid: %2", cause.first, cause.second));
  return notes;
}

}  // namespace geoelectric
