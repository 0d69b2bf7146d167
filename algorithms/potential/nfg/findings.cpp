#include "algorithms/potential/nfg/findings.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/parallel.h"
#include "algorithms/potential/nfg/long_bodies.h"
#include "algorithms/potential/nfg/missed_anomalies.h"

namespace geoelectric {
namespace {

/// Ripples of the truncated series ring every true peak, within about a wavelength of the last harmonic.
std::vector<SingularPoint> distinctPeaks(const std::vector<SingularPoint>& peaks, double length, int most) {
  std::vector<SingularPoint> kept;
  const SingularPoint* strongest = nullptr;  // Of those with the same harmonics
  for (const SingularPoint& peak : peaks) {
    if (strongest == nullptr || strongest->harmonics != peak.harmonics) strongest = &peak;
    if (std::ssize(kept) == most || !isStrongPeak(peak, *strongest)) continue;
    const bool ripple = std::any_of(kept.begin(), kept.end(), [&](const SingularPoint& other) {
      return std::hypot(peak.place.x - other.place.x, peak.place.y - other.place.y) < 1.8 * length / peak.harmonics;
    });
    if (!ripple) kept.push_back(peak);
  }
  return kept;
}

double offsetOfFit(const SingularPoint& point, const SourceDepth& fit) {
  return std::hypot(fit.place.x - point.place.x, fit.place.y - point.place.y);
}

/// A fit may wander off to a neighbouring anomaly, or rise into the air under a datum. Its depth then says nothing of
/// the peak from which it started.
void dropStrayFits(const NfgSurvey& survey, const NfgOptions& options, int harmonics, std::span<SingularPoint> points) {
  for (SingularPoint& point : points) {
    if (!point.fitted) continue;
    const SourceDepth& fit = *point.fitted;
    const double offset = offsetOfFit(point, fit);
    // A profile's peak is drawn aside by its neighbours more than a map's is.
    const double reach = (survey.profile ? 1 : 0.5) * std::max(point.depth, fit.depth.value);
    const bool nearerAnother = std::ranges::any_of(points, [&](const SingularPoint& other) {
      return (other.harmonics == harmonics || other.fitted) && offsetOfFit(other, fit) < offset;
    });
    if (offset > std::max(reach, survey.spacing) || nearerAnother ||
        (options.airGap && fit.depth.value < options.airGap(fit.place)))
      point.fitted.reset();
  }
}

/// A source belongs to the strongest peak that finds it.
void dropRepeatedFits(std::vector<SingularPoint>& points) {
  for (auto point = points.begin(); point != points.end(); ++point) {
    const auto same = [&](const SingularPoint& other) {
      if (!other.fitted || !point->fitted) return false;
      const SourceDepth& a = *other.fitted;
      const SourceDepth& b = *point->fitted;
      return std::hypot(a.place.x - b.place.x, a.place.y - b.place.y, a.depth.value - b.depth.value) <
             0.3 * a.depth.value;
    };
    if (std::any_of(points.begin(), point, same)) point->fitted.reset();
  }
}

/// Adds a masked peak if it has a new, well-resolved source. A peak over that source that found no fit takes this one
/// instead.
void addMaskedPeak(const SingularPoint& peak, std::vector<SingularPoint>& points) {
  if (!peak.fitted || peak.fitted->depth.high > 3 * peak.fitted->depth.low) return;
  const auto over = std::find_if(points.begin(), points.end(), [&](const SingularPoint& p) {
    return std::hypot(p.place.x - peak.place.x, p.place.y - peak.place.y) < peak.depth;
  });
  if (over == points.end())
    points.push_back(peak);
  else if (!over->fitted)
    over->fitted = peak.fitted;
}

void warnOfLimits(const NfgSurvey& survey, const NfgOptions& options, NfgFindings& findings) {
  const Message name = survey.profile ? msg::tr("profile") : msg::tr("survey");
  double depth = survey.length / 10;
  if (findings.points.empty()) {
    findings.warnings.push_back(
        msg::tr("the NFG has no maximum inside the %1, which may be too short for the source's depth or end over it; "
                "extend it, or search deeper",
                name));
  } else if (const SingularPoint& first = findings.points.front(); first.fitted) {
    depth = first.fitted->depth.value;
    if (first.fitted->explained < 0.9)
      findings.warnings.push_back(
          msg::tr("simple sources explain only %1 % of the variance around the strongest peak, so its fitted depth is "
                  "a rough guide",
                  std::round(100 * first.fitted->explained)));
  } else {
    depth = first.depth;
    if (!first.body)
      findings.warnings.push_back(
          msg::tr("no simple source fits the strongest peak, which may be noise or a body of complex shape; it has no "
                  "fitted depth"));
  }
  if (const double deepest = std::max(depth, options.maxDepth / 2); survey.length < 8 * deepest)
    findings.warnings.push_back(
        msg::tr("the %1 is too short for a depth of %2 m: it is %3 m long, and should be about ten times as long as "
                "the source is deep",
                name, std::max(depth, options.maxDepth), survey.length)
            .as(NfgIssue::ShortSurvey));
  if (const double relief = spread(survey.stations, &Sample::z); relief > 0.25 * depth)
    findings.warnings.push_back(
        msg::tr("the stations are far from level: their elevations span %1 m, which distorts the NFG; run the SP "
                "terrain correction first",
                relief)
            .as(NfgIssue::NotLevel));
}

}  // namespace

void checkNfgOptions(const NfgOptions& options) {
  if (options.harmonics < 0 || options.harmonics == 1 || options.harmonics == 2)
    throw InputError(
        msg::tr("the number of harmonics is %1; give 3 or more, or 0 to have it chosen", options.harmonics));
  if (!(options.maxDepth >= 0 && std::isfinite(options.maxDepth)))
    throw InputError(
        msg::tr("the maximum depth is %1; give metres below the stations, or 0 to have it chosen", options.maxDepth));
  if (!(options.smoothing >= 0 && options.smoothing <= 10))
    throw InputError(msg::tr("the smoothing exponent is %1; it must be from 0 to 10", options.smoothing));
  if (!(options.power > 0 && options.power <= 10))
    throw InputError(msg::tr("the gradient exponent is %1; it must be above 0 and at most 10", options.power));
  if (options.maxPoints < 1) throw InputError(msg::tr("the number of singular points must be at least 1"));
}

double searchDepth(const NfgOptions& options, double length) {
  return options.maxDepth > 0 ? options.maxDepth : length / 3;
}

void completeFindings(const NfgSurvey& survey, const std::vector<SingularPoint>& peaks, const NfgOptions& options,
                      NfgFindings& findings, const Progress& progress) {
  const double wavelength = 2 * survey.length / findings.harmonics;
  findings.points = distinctPeaks(peaks, survey.length, options.maxPoints);
  const auto shownPeaks = std::ssize(findings.points);
  findings.points.insert(findings.points.end(), survey.masked.begin(), survey.masked.end());
  const SourceDepthOptions fitOptions{survey.profile, options.gradient, options.sourceKind, survey.spacing};
  parallelFor(findings.points.size(), [&](std::size_t k) {
    SingularPoint& point = findings.points[k];
    // Noise lifts a peak, but a source resolved by these harmonics is hardly shallower than a half-wave.
    const Source guess{.place = point.place,
                       .level = point.level,
                       .depth = std::max(point.depth, 0.7 * survey.length / point.harmonics)};
    point.fitted = fitSourceDepth(survey.stations, guess, fitOptions, progress);
  });
  const std::span all(findings.points);
  dropStrayFits(survey, options, findings.harmonics, all.first(static_cast<std::size_t>(shownPeaks)));
  dropRepeatedFits(findings.points);
  const std::vector<SingularPoint> masked(findings.points.begin() + shownPeaks, findings.points.end());
  findings.points.resize(static_cast<std::size_t>(shownPeaks));
  // A peak that the section does not show needs a source of its own to be believed.
  std::erase_if(findings.points,
                [&](const SingularPoint& p) { return p.harmonics != findings.harmonics && !p.fitted; });
  for (const SingularPoint& peak : masked)
    if (std::ssize(findings.points) < options.maxPoints) addMaskedPeak(peak, findings.points);
  dropStrayFits(survey, options, findings.harmonics, findings.points);
  std::stable_sort(findings.points.begin(), findings.points.end(),
                   [](const SingularPoint& a, const SingularPoint& b) { return a.nfg > b.nfg; });
  findLongBodies(survey, options, findings, progress);
  findings.missed = findMissedAnomalies(survey, peaks, options, findings);

  double shown = 3.5 * wavelength;
  for (const SingularPoint& point : findings.points) shown = std::max(shown, 2 * point.depth);
  findings.maxDepth = options.maxDepth > 0 ? options.maxDepth : std::min(shown, searchDepth(options, survey.length));
  warnOfLimits(survey, options, findings);
  progress.set(1);
}

}  // namespace geoelectric
