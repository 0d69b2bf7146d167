#include "providers/formats/normalisation/units.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

double typicalSize(std::vector<double> values) {
  for (double& value : values) value = value == 0 ? kNoValue : std::abs(value);
  return median(std::move(values));
}

void scaleColumn(FileSurvey& survey, const std::string& name, double factor) {
  for (double& value : survey.column(name)) value *= factor;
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

void renameValues(FileSurvey& survey, bool toResistivity) {
  std::ranges::find(survey.columns, toResistivity ? "resistance" : "rhoa", &FileSurvey::Column::name)->name =
      toResistivity ? "rhoa" : "resistance";
  if (survey.errorBasis == ErrorBasis::Resistance || survey.errorBasis == ErrorBasis::Resistivity)
    survey.errorBasis = toResistivity ? ErrorBasis::Resistivity : ErrorBasis::Resistance;
}

void chooseValueKind(FileSurvey& survey, const Rounded& signal, const Rounded& factors, bool knowsSpacing) {
  const bool isResistance = survey.find("resistance") != nullptr;
  if (signal.empty()) {
    if (isResistance && falloff(survey.column("resistance"), factors.values) > 0.8)
      survey.warn(
          "the values are read as resistances, but do not fall as the geometric factor grows; if they are apparent "
          "resistivities, set VALUES");
    return;
  }
  const Rounded ratios = roundedColumn(survey, isResistance ? "resistance" : "rhoa") / signal;
  const Agreement plain = agreementOf(ratios);
  const Agreement withFactor = agreementOf(ratios / factors);
  const bool fitsResistance = commonPrefix(plain) > 0;
  const bool fitsResistivity =
      commonPrefix(withFactor) > 0 ||
      (!fitsResistance && withFactor.holdsForMost() && (!knowsSpacing || withFactor.agreeing > plain.agreeing));
  if (fitsResistance == fitsResistivity || fitsResistance == isResistance) return;
  renameValues(survey, fitsResistivity);
  survey.warn(fitsResistivity
                  ? "the column that is named like a resistance equals k·U/I, so it is read as apparent resistivity"
                  : "the column that is named like an apparent resistivity equals U/I, so it is read as resistance",
              "; VALUES overrides this");
}

void chooseSignalUnits(FileSurvey& survey, const Rounded& signal, const Rounded& factors) {
  const Rounded toResistivity = roundedColumn(survey, "rhoa") / factors / signal;
  double prefix = commonPrefix(agreementOf(roundedColumn(survey, "resistance") / signal));
  if (prefix > 0 && prefix != 1 && commonPrefix(agreementOf(toResistivity)) == 1) {
    scaleColumn(survey, "resistance", 1 / prefix);
    return survey.warn("the file's resistances are ", prefix,
                       " times those of both its U/I and its rhoa; they are taken to be in another unit, and divided");
  }
  if (!survey.lacksSignalUnits) return;
  if (!survey.find("resistance")) prefix = nearestPrefix(typicalSize(toResistivity.values));
  if (prefix > 0 && prefix != 1) {
    scaleColumn(survey, prefix < 1 ? "voltage" : "current", prefix < 1 ? prefix : 1 / prefix);
    survey.remark("the file's own values show that its ", prefix < 1 ? "voltage" : "current", " is in units of ",
                  std::min(prefix, 1 / prefix), prefix < 1 ? " V" : " A",
                  "; VOLTAGE_UNIT and CURRENT_UNIT override this");
  } else if (const double current = typicalSize(survey.column("current"));
             !survey.find("resistance") && !survey.find("rhoa") && current > 20) {
    survey.warn("the current is typically ", current,
                ", which is too much for amperes. The resistances hold only if the voltage is in mV and the current in "
                "mA; set VOLTAGE_UNIT and CURRENT_UNIT");
  }
}

/// What errors without a unit are. As fractions, errors of 25 % in every second reading would make a survey useless.
ErrorBasis guessErrorBasis(FileSurvey& survey, const std::vector<double>& resistivities) {
  const std::vector<double>& errors = survey.column("error");
  const double typical = typicalSize(errors);
  const auto follows = [&](const std::vector<double>& values) {
    const std::vector<double> shares = (Rounded::exact(errors) / Rounded::exact(values)).values;
    return errors.size() >= 5 && logSpread(errors) > 0.1 && logSpread(shares) < 0.3 * logSpread(errors) &&
           typicalSize(shares) < 0.25;
  };
  const bool inOhms = follows(survey.column("resistance"));
  const bool isAbsolute = inOhms || follows(resistivities);
  if (typical >= 0.25) {
    survey.warn("the errors are typically ", typical, ", which is too large for fractions",
                isAbsolute ? message(", and grow with the values; they are taken to be in ", inOhms ? "Ω" : "Ωm")
                           : "; they are taken as per cent",
                ". ERROR_UNIT overrides this");
    return !isAbsolute ? ErrorBasis::Percent : inOhms ? ErrorBasis::Resistance : ErrorBasis::Resistivity;
  }
  if (isAbsolute) {
    survey.warn(
        "the errors are read as fractions, but grow in step with the values; if they are in the values' unit, set "
        "ERROR_UNIT");
  } else if (typical > 0.1 || quantile(errors, 0.9) > 1) {
    survey.warn("the errors are read as fractions, which makes them typically ", 100 * typical, " % and up to ",
                100 * quantile(errors, 1), " %; if they are in per cent, set ERROR_UNIT");
  }
  return ErrorBasis::Fraction;
}

}  // namespace

IpScale ipScaleOf(std::string_view unit) {
  const std::string name = lowerCase(trimmed(unit));
  if (name.empty() || name == "mv/v") return {1};
  if (name.find('%') != std::string::npos || name == "pfe" || name.starts_with("percent")) return {10};
  if (name == "v/v") return {1000};
  if (name == "mrad") return {1, true};
  if (name == "rad") return {1000, true};
  if (name.starts_with("deg") || name == "°") return {1000 * radians(1), true};
  return {kNoValue, name.ends_with("rad")};
}

void settleValueUnits(FileSurvey& survey, ValueKind kind, bool knowsSpacing) {
  const bool hasResistance = survey.find("resistance") != nullptr;
  const bool isLone = hasResistance != (survey.find("rhoa") != nullptr);
  const Rounded signal = signalRatios(survey);
  const Rounded factors =
      survey.find("k") ? roundedColumn(survey, "k") : Rounded::exact(factorsAt(survey, filePlaces(survey)));
  if (kind == ValueKind::Detect) {
    if (isLone) chooseValueKind(survey, signal, factors, knowsSpacing || survey.find("k"));
  } else if (!isLone) {
    survey.warn("VALUES is not used: it is for a file with one column of resistances or apparent resistivities");
  } else if (hasResistance == (kind == ValueKind::Resistivities)) {
    renameValues(survey, hasResistance);
  }
  if (!signal.empty()) chooseSignalUnits(survey, signal, factors);
  survey.givesResistivity = survey.find("rhoa") && !survey.find("resistance");
}

void settleErrors(FileSurvey& survey, ErrorUnit chosen) {
  if (!survey.find("error")) return;
  const std::vector<double>& resistance = survey.column("resistance");
  const std::vector<double> resistivities = (Rounded::exact(resistance) * Rounded::exact(survey.column("k"))).values;
  const ErrorBasis ofValues = survey.givesResistivity ? ErrorBasis::Resistivity : ErrorBasis::Resistance;
  const bool isGuessed = chosen == ErrorUnit::Detect && survey.errorBasis == ErrorBasis::Unstated;
  const ErrorBasis basis = chosen == ErrorUnit::Fraction   ? ErrorBasis::Fraction
                           : chosen == ErrorUnit::Percent  ? ErrorBasis::Percent
                           : chosen == ErrorUnit::OfValues ? ofValues
                           : isGuessed                     ? guessErrorBasis(survey, resistivities)
                                                           : survey.errorBasis;
  const bool isRelative = basis == ErrorBasis::Fraction || basis == ErrorBasis::Percent;
  const double share = basis == ErrorBasis::Percent ? 0.01 : 1;
  std::vector<double>& errors = survey.column("error");
  for (std::size_t i = 0; i < errors.size(); ++i) {
    errors[i] = isRelative ? share * errors[i]
                           : std::abs(errors[i] / (basis == ErrorBasis::Resistance ? resistance : resistivities)[i]);
  }
  if (isRelative && survey.ipErrorIsLikeError && survey.find("ip") && survey.find("ip_error")) {
    std::ranges::transform(survey.column("ip_error"), survey.column("ip"), survey.column("ip_error").begin(),
                           [share](double error, double ip) { return std::abs(share * error * ip); });
  }
  survey.errorBasis = ErrorBasis::Fraction;

  if (chosen != ErrorUnit::Detect) return;
  const double typical = typicalSize(errors);
  if (typical >= 0.25)
    survey.warn("the errors are typically ", 100 * typical,
                " % of the values, so an inversion would fit almost anything; check them, or set ERROR_UNIT");
  if (typical < 0.001)
    survey.remark(
        "the errors are typically only ", 100 * typical,
        " % of the values, as stacking deviations are; run Check readings before inverting, or set ERROR_UNIT");
}

void questionResistivities(FileSurvey& survey) {
  // Outside these lie only brines, massive ores and glacier ice.
  if (const double typical = typicalSize(survey.column("rhoa")); typical < 0.05 || typical > 1e6)
    survey.warn("the apparent resistivities are typically ", typical,
                " Ωm, which hardly any ground has; check the units, and VALUES, VOLTAGE_UNIT, CURRENT_UNIT and SCALE");
}

void questionIp(FileSurvey& survey) {
  if (!survey.find("ip")) return;
  std::vector<double> values;
  const std::vector<double>& ip = survey.column("ip");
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
    return survey.warn(impossible, " of ", values.size(), " IP values exceed ", limit, " ", unit,
                       " in size, which no ground can give; they are typically ", typical,
                       ". Check that the column holds IP, and set IP_UNIT; or invert without the IP");
  // Only the readings right over massive ore or graphite reach the upper bound, and even clean sand exceeds the lower.
  if (typical * factor > 300 || typical * factor < 0.1) {
    survey.warn("the IP values are typically ", typical, " ", unit,
                ", which hardly any ground gives along a whole survey; check their unit, and set IP_UNIT");
  } else if (impossible > 0) {
    survey.remark(impossible, " IP value(s) exceed ", limit, " ", unit, " in size, which no ground can give");
  }
  // Phases are counted either way, and the inversion allows for that.
  if (!isPhase && values.size() >= 5 && 4 * negative > 3 * std::ssize(values))
    survey.warn(negative, " of ", values.size(),
                " chargeabilities are negative, though ground gives that only here and there. If they are phases, set "
                "IP_UNIT to mrad; otherwise check their sign");
}

}  // namespace geoelectric
