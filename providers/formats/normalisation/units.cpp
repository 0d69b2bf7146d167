#include "providers/formats/normalisation/units.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

double typicalSize(std::vector<double> values) {
  for (double& value : values) value = value == 0 ? kNoValue : std::abs(value);
  return median(std::move(values));
}

/// The power of 1000 that leaves of `ratio` between 0.1 and 100, as a wrong or unknown spacing may.
double nearestPrefix(double ratio) {
  return std::pow(1000, std::round(std::log(ratio / 3) / std::log(1000)));
}

/// The power of 1000 that most ratios are; kNoValue if there is none.
double commonPrefix(const Agreement& agreement) {
  const double prefix = nearestPrefix(agreement.typical);
  return agreement.holdsForMost() && std::abs(agreement.typical / prefix - 1) < 0.03 ? prefix : kNoValue;
}

Rounded factorsOf(const FileSurvey& survey) {
  return survey.find(Column::K) ? roundedColumn(survey, Column::K)
                                : Rounded::exact(factorsAt(survey, filePlaces(survey)));
}

bool signalContradictsHeading(const FileSurvey& survey, bool knowsSpacing, ImportLog& log) {
  const Rounded signal = signalRatios(survey);
  const Rounded factors = factorsOf(survey);
  const bool isResistance = survey.find(Column::Resistance) != nullptr;
  if (signal.empty()) {
    if (isResistance && falloff(survey.at(Column::Resistance), factors.values) > 0.8)
      log.warn(msg::tr("the values are read as resistances, but do not fall as the geometric factor grows; if they are "
                       "apparent resistivities, set VALUES")
                   .as(FileIssue::ValuesDoNotFall));
    return false;
  }
  const Rounded ratios = roundedColumn(survey, isResistance ? Column::Resistance : Column::Rhoa) / signal;
  const Agreement plain = agreementOf(ratios);
  const Agreement withFactor = agreementOf(ratios / factors);
  const bool fitsResistance = commonPrefix(plain) > 0;
  const bool fitsResistivity =
      commonPrefix(withFactor) > 0 ||
      (!fitsResistance && withFactor.holdsForMost() && (!knowsSpacing || withFactor.agreeing > plain.agreeing));
  if (fitsResistance == fitsResistivity || fitsResistance == isResistance) return false;
  log.warn(fitsResistivity ? msg::tr("the column that is named like a resistance equals k·U/I, so it is read as "
                                     "apparent resistivity; VALUES overrides this")
                           : msg::tr("the column that is named like an apparent resistivity equals U/I, so it is read "
                                     "as resistance; VALUES overrides this"));
  return true;
}

/// What errors without a unit are. As fractions, errors of 25 % in every second reading would make a survey useless.
ErrorBasis guessErrorBasis(const Survey& survey, ImportLog& log) {
  const std::vector<double> resistivities =
      (Rounded::exact(survey.at(Column::Resistance)) * Rounded::exact(survey.at(Column::K))).values;
  const std::vector<double>& errors = survey.at(Column::Error);
  const double typical = typicalSize(errors);
  const auto follows = [&](const std::vector<double>& values) {
    const std::vector<double> shares = (Rounded::exact(errors) / Rounded::exact(values)).values;
    return errors.size() >= 5 && logSpread(errors) > 0.1 && logSpread(shares) < 0.3 * logSpread(errors) &&
           typicalSize(shares) < 0.25;
  };
  const bool inOhms = follows(survey.at(Column::Resistance));
  const bool isAbsolute = inOhms || follows(resistivities);
  if (typical >= 0.25) {
    log.warn(isAbsolute ? msg::tr("the errors are typically %1, which is too large for fractions, and grow with the "
                                  "values; they are taken to be in %2. ERROR_UNIT overrides this",
                                  typical, inOhms ? "Ω" : "Ωm")
                              .as(FileIssue::ErrorsAreNoFractions)
                        : msg::tr("the errors are typically %1, which is too large for fractions; they are taken as "
                                  "per cent. ERROR_UNIT overrides this",
                                  typical)
                              .as(FileIssue::ErrorsAreNoFractions));
    return !isAbsolute ? ErrorBasis::Percent : inOhms ? ErrorBasis::Resistance : ErrorBasis::Resistivity;
  }
  if (isAbsolute) {
    log.warn(
        msg::tr("the errors are read as fractions, but grow in step with the values; if they are in the values' unit, "
                "set ERROR_UNIT")
            .as(FileIssue::ErrorsFollowValues));
  } else if (typical > 0.1 || quantile(errors, 0.9) > 1) {
    log.warn(
        msg::tr("the errors are read as fractions, which makes them typically %1 % and up to %2 %; if they are in per "
                "cent, set ERROR_UNIT",
                100 * typical, 100 * quantile(errors, 1)));
  }
  return ErrorBasis::Fraction;
}

}  // namespace

bool valuesAreMisnamed(const FileSurvey& survey, ValueKind kind, bool knowsSpacing, ImportLog& log) {
  const bool hasResistance = survey.find(Column::Resistance) != nullptr;
  const bool isLone = hasResistance != (survey.find(Column::Rhoa) != nullptr);
  if (kind == ValueKind::Detect)
    return isLone && signalContradictsHeading(survey, knowsSpacing || survey.find(Column::K), log);
  if (!isLone)
    log.warn(msg::tr("VALUES is not used: it is for a file with one column of resistances or apparent resistivities"));
  return isLone && hasResistance == (kind == ValueKind::Resistivities);
}

std::optional<ColumnUnit> findSignalUnit(const FileSurvey& survey, ImportLog& log) {
  const Rounded signal = signalRatios(survey);
  if (signal.empty()) return std::nullopt;
  const Rounded toResistivity = roundedColumn(survey, Column::Rhoa) / factorsOf(survey) / signal;
  double prefix = commonPrefix(agreementOf(roundedColumn(survey, Column::Resistance) / signal));
  if (prefix > 0 && prefix != 1 && commonPrefix(agreementOf(toResistivity)) == 1) {
    log.warn(
        msg::tr("the file's resistances are %1 times those of both its U/I and its rhoa; they are taken to be in "
                "another unit, and divided",
                prefix));
    return ColumnUnit{Column::Resistance, 1 / prefix};
  }
  if (!survey.lacksSignalUnits) return std::nullopt;
  if (!survey.find(Column::Resistance)) prefix = nearestPrefix(typicalSize(toResistivity.values));
  if (prefix > 0 && prefix != 1) {
    log.remark(prefix < 1 ? msg::tr("the file's own values show that its voltage is in units of %1 V; VOLTAGE_UNIT and "
                                    "CURRENT_UNIT override this",
                                    prefix)
                          : msg::tr("the file's own values show that its current is in units of %1 A; VOLTAGE_UNIT and "
                                    "CURRENT_UNIT override this",
                                    1 / prefix));
    return prefix < 1 ? ColumnUnit{Column::Voltage, prefix} : ColumnUnit{Column::Current, 1 / prefix};
  }
  if (const double current = typicalSize(survey.at(Column::Current));
      !survey.find(Column::Resistance) && !survey.find(Column::Rhoa) && current > 20) {
    log.warn(
        msg::tr("the current is typically %1, which is too much for amperes. The resistances hold only if the voltage "
                "is in mV and the current in mA; set VOLTAGE_UNIT and CURRENT_UNIT",
                current));
  }
  return std::nullopt;
}

ErrorBasis errorBasisOf(const FileSurvey& survey, ErrorUnit chosen, ErrorBasis ofValues, ImportLog& log) {
  if (chosen == ErrorUnit::Fraction || !survey.find(Column::Error)) return ErrorBasis::Fraction;
  if (chosen == ErrorUnit::Percent) return ErrorBasis::Percent;
  if (chosen == ErrorUnit::OfValues) return ofValues;
  return survey.errorBasis == ErrorBasis::Unstated ? guessErrorBasis(survey, log) : survey.errorBasis;
}

void questionErrors(const Survey& survey, ImportLog& log) {
  if (!survey.find(Column::Error)) return;
  const double typical = typicalSize(survey.at(Column::Error));
  if (typical >= 0.25)
    log.warn(
        msg::tr("the errors are typically %1 % of the values, so an inversion would fit almost anything; check them, "
                "or set ERROR_UNIT",
                100 * typical)
            .as(FileIssue::ErrorsAreHuge));
  if (typical < 0.001)
    log.remark(
        msg::tr("the errors are typically only %1 % of the values, as stacking deviations are; run Check readings "
                "before inverting, or set ERROR_UNIT",
                100 * typical));
}

void questionResistivities(const Survey& survey, ImportLog& log) {
  // Outside these lie only brines, massive ores and glacier ice.
  if (const double typical = typicalSize(survey.at(Column::Rhoa)); typical < 0.05 || typical > 1e6)
    log.warn(
        msg::tr("the apparent resistivities are typically %1 Ωm, which hardly any ground has; check the units, and "
                "VALUES, VOLTAGE_UNIT, CURRENT_UNIT and SCALE",
                typical));
}

void questionIp(const FileSurvey& survey, ImportLog& log) {
  if (!survey.find(Column::Ip)) return;
  std::vector<double> values;
  const std::vector<double>& ip = survey.at(Column::Ip);
  for (std::size_t row = 0; row < ip.size(); ++row) {
    if (std::abs(ip[row]) > 0 && !survey.failures.contains(row)) values.push_back(ip[row]);
  }
  const auto [factor, isPhase] = ipScaleOf(survey.ipUnit);
  const std::string unit = survey.ipUnit.empty() ? "mV/V" : survey.ipUnit;
  // No decay exceeds the voltage that caused it, and no ground shifts the phase by more than a right angle.
  const double limit = (isPhase ? 500 * kPi : 1000) / factor;
  const auto impossible = std::ranges::count_if(values, [limit](double value) { return std::abs(value) > limit; });
  const auto negative = std::ranges::count_if(values, [](double value) { return value < 0; });
  const double typical = typicalSize(values);
  if (10 * impossible > std::ssize(values))
    return log.warn(
        msg::tr("%1 of %2 IP values exceed %3 %4 in size, which no ground can give; they are typically %5. Check that "
                "the column holds IP, and set IP_UNIT; or invert without the IP",
                impossible, values.size(), limit, unit, typical)
            .as(FileIssue::ImpossibleIp));
  // Only the readings right over massive ore or graphite reach the upper bound, and even clean sand exceeds the lower.
  if (typical * factor > 300 || typical * factor < 0.1) {
    log.warn(
        msg::tr("the IP values are typically %1 %2, which hardly any ground gives along a whole survey; check their "
                "unit, and set IP_UNIT",
                typical, unit)
            .as(FileIssue::UnlikelyIp));
  } else if (impossible > 0) {
    log.remark(msg::tr("%1 IP value(s) exceed %2 %3 in size, which no ground can give", impossible, limit, unit));
  }
  // Phases are counted either way, and the inversion allows for that.
  if (!isPhase && values.size() >= 5 && 4 * negative > 3 * std::ssize(values))
    log.warn(msg::tr("%1 of %2 chargeabilities are negative, though ground gives that only here and there. If they are "
                     "phases, set IP_UNIT to mrad; otherwise check their sign",
                     negative, values.size())
                 .as(FileIssue::NegativeIp));
}

}  // namespace geoelectric
