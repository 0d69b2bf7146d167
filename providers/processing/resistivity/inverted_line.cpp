#include "providers/processing/resistivity/inverted_line.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/ip_units.h"
#include "providers/processing/resistivity/defect_notes.h"

namespace geoelectric {
namespace {

IpUnit ipUnitOf(const SurveyLayers& survey, const SurveyLine& line, const std::vector<double>& values, Notes& notes) {
  const std::vector<QString> column = survey.layer.textsIfPresent("ip_unit", line.rows);
  QStringList names;
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    const QString& name = column[i];
    if (std::isfinite(values[i]) && !name.isEmpty() && !names.contains(name, Qt::CaseInsensitive)) names << name;
  }
  if (names.size() > 1)
    throw InputError(msg::tr("its IP values are in several units (%1); convert them to one, or turn INVERT_IP off",
                             names.mid(0, 5).join(", ")));
  if (names.isEmpty() || names.front().compare("mV/V", Qt::CaseInsensitive) == 0) return {};
  const double factor = toChargeability(names.front().toStdString(), values);
  IpUnit unit{.name = names.front(), .scale = std::abs(factor), .sign = std::copysign(1.0, factor)};
  notes.inform(
      unit.sign < 0
          ? msg::tr("line %1: IP in %2 is inverted as a chargeability in proportion to it, and the section is in %2, "
                    "with the sign reversed so that polarisable ground is positive",
                    line.name, unit.name)
          : msg::tr("line %1: IP in %2 is inverted as a chargeability in proportion to it, and the section is in %2",
                    line.name, unit.name));
  return unit;
}

/// In volts. A field of that name which holds no numbers is the user's own affair.
std::vector<double> voltagesOf(const SurveyLayers& survey, const SurveyLine& line) {
  try {
    std::vector<double> voltages = survey.layer.numbersIfPresent("voltage", line.rows);
    const std::vector<double> currents = survey.layer.numbersIfPresent("current", line.rows);
    for (std::size_t i = 0; i < voltages.size(); ++i) {
      if (std::isnan(voltages[i])) voltages[i] = currents[i] * survey.resistance[line.rows[i]];
    }
    return voltages;
  } catch (const InputError&) {
    return {};
  }
}

/// A line's rows, and those of them that are not valid.
std::pair<std::size_t, std::size_t> countRows(const SurveyLayers& survey, const SurveyLine& line) {
  std::pair<std::size_t, std::size_t> counts;
  for (std::size_t row = 0; row < survey.layer.size(); ++row) {
    if (survey.lineNames[row] != line.name) continue;
    ++counts.first;
    counts.second += !survey.isValid(row);
  }
  return counts;
}

}  // namespace

InvertedLine measuredLine(const SurveyLayers& survey, const SurveyLine& line, double errorFloor, bool withIp,
                          Notes& notes) {
  const auto field = [&](const char* name) { return survey.layer.numbersIfPresent(name, line.rows); };
  InvertedLine result{line, {}, {.resistance = line.gather(survey.resistance), .error = field("error")}};
  Measurements& measured = result.measured;
  if (const double usual = median(measured.error); usual >= 1)
    throw InputError(
        msg::tr("the field \"error\" has a median of %1; it must hold fractions, such as 0.03 for 3 %", usual));
  int raised = 0;
  for (double& error : measured.error) {
    if (!(error > 0 && error < errorFloor)) continue;
    error = errorFloor;
    ++raised;
  }
  if (raised > 0)
    notes.inform(msg::tr("line %1: %2 errors were raised to ERROR_FLOOR, %3", line.name, raised, errorFloor));
  measured.voltage = voltagesOf(survey, line);
  for (const std::size_t row : line.rows) measured.flagged.push_back(!survey.isValid(row));
  // Where a line has several dates, each takes its share of the rows that are not valid.
  const auto [all, invalid] = countRows(survey, line);
  const auto valid = static_cast<std::size_t>(std::ranges::count(measured.flagged, false));
  measured.withheld =
      std::max(valid * all / std::max<std::size_t>(all - invalid, 1), line.rows.size()) - line.rows.size();
  if (!withIp) return result;
  measured.chargeability = field("ip");
  const std::vector<bool> hasSoundIp = survey.layer.flagsIfPresent("ip_valid", true);
  for (std::size_t i = 0; i < line.rows.size(); ++i) {
    if (!hasSoundIp[line.rows[i]]) measured.chargeability[i] = kNoValue;
  }
  measured.chargeabilityError = field("ip_error");
  result.unit = ipUnitOf(survey, line, measured.chargeability, notes);
  for (double& value : measured.chargeability) value *= result.unit.sign * result.unit.scale;
  for (double& value : measured.chargeabilityError) value *= result.unit.scale;
  return result;
}

OutputLayer fittedLayer(SurveyLayers& survey, const std::vector<InvertedLine>& lines) {
  const auto column = [&](const auto& valuesOf) {
    std::vector<double> values(survey.layer.size(), kNoValue);
    for (const InvertedLine& inverted : lines) inverted.line.scatter(valuesOf(inverted), values);
    return values;
  };
  std::vector<QString> diagnoses(survey.layer.size());
  for (const InvertedLine& inverted : lines) {
    const std::vector<Message> own = diagnosesOf(inverted);
    for (std::size_t i = 0; i < inverted.line.rows.size(); ++i) {
      const std::size_t row = inverted.line.rows[i];
      const FittedReading& reading = inverted.summary.readings[i];
      diagnoses[row] = inEnglish(own[i]);
      // A flag that a swap of electrodes has explained is lifted.
      if (reading.isUsed() && !survey.isValid(row)) survey.lift(row);
      if (!reading.isUsed() && survey.isValid(row)) survey.mark(row, reading.unused);
    }
  }
  OutputLayer output = survey.output();
  std::vector<double> predicted = column([](const InvertedLine& l) { return l.fitted(&FittedReading::resistance); });
  output.setNumbers("predicted", predicted);
  std::ranges::transform(predicted, survey.k, predicted.begin(), std::multiplies());
  output.setNumbers("rhoa_predicted", std::move(predicted));
  output.setNumbers("misfit", column([](const InvertedLine& l) { return l.misfits(); }));
  std::vector<double> weights = column([](const InvertedLine& l) { return l.fitted(&FittedReading::weight); });
  for (std::size_t row = 0; row < weights.size(); ++row) weights[row] = survey.isValid(row) ? weights[row] : 0;
  output.setNumbers("weight", std::move(weights));
  output.setNumbers("error_used", column([](const InvertedLine& l) { return l.fitted(&FittedReading::error); }));
  output.setTexts("blame", std::move(diagnoses));
  if (std::ranges::none_of(lines, &InvertedLine::hasIp) && !survey.layer.has("ip_predicted")) return output;
  output.setNumbers("ip_predicted",
                    column([](const InvertedLine& l) { return l.asRead(l.fitted(&FittedReading::chargeability)); }));
  output.setNumbers("ip_misfit", column([](const InvertedLine& l) { return l.ipMisfits(); }));
  return output;
}

std::vector<double> InvertedLine::fitted(double FittedReading::*member) const {
  std::vector<double> values(summary.readings.size());
  std::ranges::transform(summary.readings, values.begin(), member);
  return values;
}

std::vector<double> InvertedLine::misfits() const {
  std::vector<double> values = fitted(&FittedReading::resistance);
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = 100 * (1 - values[i] / measured.resistance[i]);
  return values;
}

std::vector<double> InvertedLine::asRead(std::vector<double> chargeabilities) const {
  for (double& value : chargeabilities) value /= unit.sign * unit.scale;
  return chargeabilities;
}

std::vector<double> InvertedLine::ipMisfits() const {
  std::vector<double> values = fitted(&FittedReading::chargeability);
  for (std::size_t i = 0; i < measured.chargeability.size(); ++i) values[i] = measured.chargeability[i] - values[i];
  return asRead(std::move(values));
}

LineSection InvertedLine::section() const {
  LineSection result{line.name, line.path, {}, {{"rho"}, {"ip"}, {"coverage"}, {"confidence"}}};
  for (const InvertedCell& cell : summary.cells) {
    const double distance = (cell.from + cell.to) / 2;
    const double depth = (cell.top + cell.bottom) / 2;
    result.cells.push_back({distance, depth, line.survey.terrain.elevationAt(distance) - depth, cell.to - cell.from,
                            cell.bottom - cell.top});
    result.fields[0].values.push_back(cell.resistivity);
    result.fields[1].values.push_back(cell.chargeability / unit.scale);
    result.fields[2].values.push_back(cell.coverage);
    result.fields[3].values.push_back(cell.confidence);
  }
  return result;
}

}  // namespace geoelectric
