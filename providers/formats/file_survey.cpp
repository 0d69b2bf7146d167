#include "providers/formats/file_survey.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/limits.h"
#include "providers/formats/normalisation/file_issue.h"

namespace geoelectric {

void FileSurvey::addReading(const Quadrupole& reading) {
  requireWithin(static_cast<double>(readings.size()) + 1, kMostReadings, msg::tr("or more readings"),
                msg::tr("split the file"));
  readings.push_back(reading);
  for (ColumnValues& entry : columns) entry.values.push_back(kNoValue);
}

void FileSurvey::dropEmptyColumns() {
  const bool hasDecays =
      find(Column::Ip) && std::ranges::any_of(*find(Column::Ip), [](double ip) { return std::abs(ip) > 0; });
  std::erase_if(columns, [&](const ColumnValues& entry) {
    return !(entry.id.kind() == Column::IpWindow && hasDecays) &&
           std::ranges::none_of(entry.values, [](double value) { return std::abs(value) > 0; });
  });
}

int ElectrodeIndex::at(double x, double y, double z) {
  constexpr double kSamePlace = 0.0011;
  if (std::isnan(x)) return kAtInfinity;
  if (std::isnan(y)) y = 0;
  const double column = std::floor(x / kSamePlace);
  int neighbours = 0;
  for (const double near : {column, column - 1, column + 1}) {
    for (auto entry = byPlace_.lower_bound({near, y - kSamePlace});
         entry != byPlace_.end() && entry->first <= std::array{near, y + kSamePlace}; ++entry) {
      const Electrode& known = survey_.electrodes[entry->second];
      if (std::abs(known.x - x) < kSamePlace && !(std::abs(known.z - z) > 10 * kSamePlace)) return entry->second;
      if (++neighbours > 8)
        throw InputError(
            msg::tr("this is a borehole layout, with electrodes one above another at x = %1; only electrodes on the "
                    "ground are supported",
                    x)
                .as(FileIssue::Borehole));
    }
  }
  requireWithin(static_cast<double>(survey_.electrodes.size()) + 1, kMostElectrodes,
                msg::tr("or more electrode positions"), msg::tr("check that the columns are the right ones"));
  survey_.electrodes.push_back({x, y, z});
  return byPlace_.emplace(std::array{column, y}, static_cast<int>(survey_.electrodes.size()) - 1)->second;
}

void numberElectrodes(FileSurvey& survey) {
  int last = 0;
  for (const Quadrupole& reading : survey.readings) last = std::max(last, std::ranges::max(reading.electrodes()));
  survey.electrodes.clear();
  for (int i = 0; i <= last; ++i) survey.electrodes.push_back({.x = static_cast<double>(i), .z = kNoValue});
  survey.numbersOnly = survey.alongGround = true;
}

std::vector<FileSurvey> splitParts(FileSurvey survey) {
  const std::vector<SurveyPart> parts = std::exchange(survey.parts, {});
  const std::vector<Electrode> electrodes = std::exchange(survey.electrodes, {});
  const std::vector<Quadrupole> readings = std::exchange(survey.readings, {});
  const std::list<ColumnValues> columns = std::exchange(survey.columns, {});
  const ReadingNotes failures = std::exchange(survey.failures, {});
  survey.warnings.clear();
  survey.remarks.clear();
  std::vector<FileSurvey> surveys;
  for (const SurveyPart& part : parts) {
    FileSurvey& own = surveys.emplace_back(survey);
    own.parts = {part};
    std::map<int, int> indices{{kAtInfinity, kAtInfinity}};
    const auto indexOf = [&](int old) {
      const auto [entry, isNew] = indices.try_emplace(old, static_cast<int>(own.electrodes.size()));
      if (isNew) own.electrodes.push_back(electrodes[old]);
      return entry->second;
    };
    for (const std::size_t row : part.rows) {
      if (failures.contains(row)) own.failures[own.readings.size()] = failures.at(row);
      const auto& [a, b, m, n] = readings[row];
      own.readings.push_back({indexOf(a), indexOf(b), indexOf(m), indexOf(n)});
    }
    for (const ColumnValues& column : columns) {
      std::vector<double>& values = own.columns.emplace_back(ColumnValues{column.id}).values;
      for (const std::size_t row : part.rows) values.push_back(column.values[row]);
    }
    own.dropEmptyColumns();
    sortElectrodes(own);
  }
  return surveys;
}

}  // namespace geoelectric
