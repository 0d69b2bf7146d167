#include "algorithms/potential/sources/trend.h"

#include <cmath>

namespace geoelectric {

StraightLine fitTrend(std::span<const Sample> samples, std::span<const double> covariate, bool profile,
                      const std::vector<SourceKind>& kinds, const Progress& progress) {
  std::vector<double> values = column(samples, &Sample::value);
  const StraightLine plain = fitRobustLine(covariate, values);
  SourceFitOptions options{.profile = profile, .regional = false, .kinds = kinds};
  std::vector<Sample> few;
  for (const std::size_t i : thinnedEvenly(samples, 600)) {
    if (!std::isfinite(covariate[i])) continue;
    few.push_back(samples[i]);
    options.covariate.push_back(covariate[i]);
  }
  if (few.size() < 15 || plain.scatter == 0 || plain.slope == 0) return plain;

  const SourceModel model = findSources(few, options, nullptr, progress);
  if (model.fit.sumOfSquares > 0.1 * fitSources(few, options, {}).fit.sumOfSquares) return plain;
  const Estimate slope = model.fit.estimate([](std::span<const double> p) { return p.back(); });
  // Deep sources can mimic the trend itself; then the joint fit cannot tell its slope from the plain one.
  if (slope.low < plain.slope && plain.slope < slope.high) return plain;
  for (std::size_t i = 0; i < samples.size(); ++i) values[i] -= model.valueAt(samples[i].place());
  StraightLine line = fitRobustLine(covariate, values);
  line.intercept += model.baseLevel();
  return line.scatter < plain.scatter ? line : plain;
}

}  // namespace geoelectric
