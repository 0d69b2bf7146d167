#include "providers/formats/normalisation/corrections.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace geoelectric {

void restOnRemotes(Survey& survey, std::span<const double> ratios) {
  if (ratios.empty()) return;
  if (survey.find(Column::Rhoa)) survey.column(Column::FileRhoa) = survey.at(Column::Rhoa);
  for (const Column kind : {Column::Rhoa, Column::K}) {
    if (!survey.find(kind)) continue;
    std::vector<double>& values = survey.column(kind);
    const bool areSizes = std::ranges::none_of(values, [](double value) { return value < 0; });
    for (std::size_t row = 0; row < values.size(); ++row) values[row] *= areSizes ? std::abs(ratios[row]) : ratios[row];
  }
}

void moveColumns(Survey& survey, std::span<const ColumnMove> moves) {
  for (const auto& [from, to, swaps] : moves) {
    if (swaps)
      std::swap(survey.column(from), survey.column(to));
    else
      std::ranges::find(survey.columns, from, &ColumnValues::id)->id = to;
  }
}

void convertUnit(Survey& survey, const ColumnUnit& unit) {
  for (double& value : survey.column(unit.column)) value *= unit.factor;
}

void completeValues(Survey& survey, std::span<const double> flatFactors) {
  const std::vector<double>* voltage = survey.find(Column::Voltage);
  const std::vector<double>* current = survey.find(Column::Current);
  const std::vector<double>& rhoa = survey.column(Column::Rhoa);
  std::vector<double>& resistance = survey.column(Column::Resistance);
  std::vector<double>& k = survey.column(Column::K);
  for (std::size_t i = 0; i < flatFactors.size(); ++i) {
    if (!(std::abs(k[i]) > 0)) k[i] = flatFactors[i];
    if (!std::isnan(resistance[i])) continue;
    const bool hasSignal = voltage && current && std::abs((*current)[i]) > 0 && std::isfinite((*voltage)[i]);
    resistance[i] = hasSignal ? (*voltage)[i] / (*current)[i] : rhoa[i] / k[i];
  }
}

void restoreSigns(Survey& survey, Signs signs, std::span<const double> flatFactors) {
  if (signs == Signs::AsWritten) return;
  std::vector<double>& resistance = survey.column(Column::Resistance);
  std::vector<double>& k = survey.column(Column::K);
  for (std::size_t i = 0; i < flatFactors.size(); ++i) {
    if (!std::isfinite(flatFactors[i])) continue;
    resistance[i] = signs == Signs::Dropped ? std::copysign(resistance[i], flatFactors[i]) : -resistance[i];
    k[i] = std::copysign(k[i], flatFactors[i]);
  }
}

void normaliseErrors(Survey& survey, ErrorBasis basis, bool ipErrorIsAlike) {
  if (!survey.find(Column::Error)) return;
  const std::vector<double>& resistance = survey.at(Column::Resistance);
  const std::vector<double>& k = survey.at(Column::K);
  const bool isRelative = basis == ErrorBasis::Fraction || basis == ErrorBasis::Percent;
  const double share = basis == ErrorBasis::Percent ? 0.01 : 1;
  std::vector<double>& errors = survey.column(Column::Error);
  for (std::size_t i = 0; i < errors.size(); ++i) {
    errors[i] = isRelative
                    ? share * errors[i]
                    : std::abs(errors[i] / (basis == ErrorBasis::Resistance ? resistance[i] : resistance[i] * k[i]));
  }
  if (!isRelative || !ipErrorIsAlike || !survey.find(Column::Ip) || !survey.find(Column::IpError)) return;
  std::vector<double>& ipErrors = survey.column(Column::IpError);
  std::ranges::transform(ipErrors, survey.at(Column::Ip), ipErrors.begin(),
                         [share](double error, double ip) { return std::abs(share * error * ip); });
}

void resolveConflict(Survey& survey, const ResistivityConflict& conflict) {
  const std::vector<double>& rhoa = survey.at(Column::Rhoa);
  const std::vector<double>& k = survey.at(Column::K);
  std::vector<double>& resistance = survey.column(Column::Resistance);
  if (conflict.keepsFileRhoa) survey.column(Column::FileRhoa) = rhoa;
  for (const std::size_t row : conflict.rowsFromRhoa) resistance[row] = rhoa[row] / k[row];
}

void computeResistivities(Survey& survey, double factorScale, const std::vector<double>& trueFactors) {
  convertUnit(survey, {Column::K, factorScale});
  if (!trueFactors.empty()) survey.column(Column::K) = trueFactors;
  std::ranges::transform(survey.at(Column::K), survey.at(Column::Resistance), survey.column(Column::Rhoa).begin(),
                         std::multiplies());
}

}  // namespace geoelectric
