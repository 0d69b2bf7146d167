#pragma once

#include "algorithms/resistivity/line/inversion.h"
#include "providers/figures/report.h"
#include "providers/layers/sections.h"
#include "providers/layers/survey.h"

namespace geoelectric {

/// What a line's IP values are, beside the mV/V in which they are inverted.
struct IpUnit {
  QString name = "mV/V";
  double scale = 1;  ///< The mV/V that stand for one of the unit
  double sign = 1;   ///< −1 where polarisable ground reads negative, as a phase may
};

/// The input and the result of one line's inversion.
struct InvertedLine {
  const SurveyLine& line;
  IpUnit unit;
  Measurements measured;
  InversionSummary summary;

  bool hasIp() const { return summary.chargeability.has_value(); }
  /// A member of each fitted reading.
  std::vector<double> fitted(double FittedReading::*member) const;
  /// 100·(observed − predicted)/observed resistance.
  std::vector<double> misfits() const;
  /// Chargeabilities of readings in the layer's own unit and sign.
  std::vector<double> asRead(std::vector<double> chargeabilities) const;
  std::vector<double> ipMisfits() const;
  /// With the fields rho, ip, coverage and confidence.
  LineSection section() const;
};

/// A line's share of the fields resistance, error, ip and ip_error. No error stays below `errorFloor`.
InvertedLine measuredLine(const SurveyLayers& survey, const SurveyLine& line, double errorFloor, bool withIp,
                          Notes& notes);

/// The readings with what was predicted for them. Those that were left out get their notes in `survey`.
OutputLayer fittedLayer(SurveyLayers& survey, const std::vector<InvertedLine>& lines);

void tabulateFit(Report& report, const SurveyFitSummary& summary, const IpUnit& unit);
/// The fall of χ², and every reading's misfit: pseudosections show medians, which hide outliers.
Figure fitFigure(const SurveyFitSummary& summary, std::span<const InvertedLine> lines);

/// Adds the fit, the sections, the observed and predicted readings, and the convergence.
void reportInversion(Report& report, const InvertedLine& inverted);

}  // namespace geoelectric
