#pragma once

#include <QString>
#include <vector>

#include "algorithms/planning/field_plan.h"
#include "providers/figures/report.h"

namespace geoelectric {

/// One planned line, with what the crew can expect of each reading.
struct PlannedLine {
  QString name;
  FieldPlan field;
  std::vector<double> depths;    ///< Median depth of investigation, in metres
  std::vector<double> voltages;  ///< mV
  std::vector<bool> weak;

  /// As on a flag in the field: "L1-17".
  QString labelOf(std::size_t electrode) const {
    return name + '-' + QString::number(field.plan.electrodes[electrode].number);
  }
  /// What an obstacle did to an electrode, or that it is remote.
  Message noteOn(std::size_t electrode) const;
};

/// The line's part of the printable plan.
void reportPlan(Report& report, const PlannedLine& line);

}  // namespace geoelectric
