#include "algorithms/resistivity/line/diagnosis.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace geoelectric::resistivity {
namespace {

/// Some readings, and how many of them fail.
struct Tally {
  double count = 0;
  double failures = 0;

  void add(bool failed) {
    ++count;
    failures += failed;
  }
  Tally operator-(const Tally& other) const { return {count - other.count, failures - other.failures}; }
  double share() const { return failures / count; }

  /// The logarithm of the odds against so many failures, at the rate of the others.
  double surpriseBeside(const Tally& others) const {
    const double usual = std::max((others.failures + 1) / (others.count + 2), 0.02);
    if (!(share() > 2.5 * usual)) return 0;
    const double passes = count - failures;
    return failures * std::log(share() / usual) + (passes > 0 ? passes * std::log((1 - share()) / (1 - usual)) : 0);
  }
};

bool isDoubted(const Measurements& measured, std::size_t row) {
  return row < measured.flagged.size() && measured.flagged[row];
}

/// Whether a reading says anything of a defect: one without a value or a geometric factor does not.
bool isEvidence(const Measurements& measured, std::span<const FittedReading> readings, std::size_t row) {
  return std::isfinite(readings[row].terrainK) || isDoubted(measured, row);
}

/// From the nearer current electrode to the nearer potential one.
double offsetOf(const LineSurvey& survey, const Quadrupole& reading) {
  double least = kInfinity;
  sumOverPairs(reading, [&](int source, int receiver) {
    const Electrode& p = survey.electrodes[source];
    const Electrode& q = survey.electrodes[receiver];
    return least = std::min(least, std::hypot(p.x - q.x, p.y - q.y, p.z - q.z));
  });
  return least;
}

class Diagnosis {
 public:
  Diagnosis(const LineSurvey& survey, const Measurements& measured, std::span<const FittedReading> readings)
      : survey_(survey), measured_(measured), readings_(readings), uses_(readingsOfElectrodes(survey)) {
    for (std::size_t row = 0; row < readings.size(); ++row) open_.push_back(isEvidence(measured, readings, row));
  }

  std::vector<Defect> run() {
    std::vector<Defect> defects;
    const auto charge = [&](Defect defect) {
      for (const std::size_t row : defect.readings) open_[row] = false;
      if (!defect.readings.empty()) defects.push_back(std::move(defect));
    };
    const std::vector<bool> evidence = open_;
    if (std::optional<Defect> end = endOfSignal()) charge(std::move(*end));
    charge(gather(Defect::Kind::kWeakSignal, [](const FittedReading& reading) { return reading.noise > 0.1; }));
    // Where the noise is known, a weak reading may still miss by far more than it explains.
    for (std::size_t row = 0; row < open_.size(); ++row)
      open_[row] = open_[row] || (readings_[row].noise > 0 && std::isfinite(readings_[row].logMisfit));
    while (std::optional<Defect> contact = worstContact()) charge(std::move(*contact));
    open_ = evidence;
    for (const Defect& defect : defects) {
      for (const std::size_t row : defect.readings) open_[row] = false;
    }
    charge(gather(Defect::Kind::kOutliers,
                  [](const FittedReading& reading) { return !reading.isUsed() && !std::isnan(reading.logMisfit); }));
    return defects;
  }

 private:
  template <typename Test>
  Defect gather(Defect::Kind kind, Test test) const {
    Defect defect{kind};
    for (std::size_t row = 0; row < readings_.size(); ++row) {
      if (open_[row] && test(readings_[row])) defect.readings.push_back(row);
    }
    return defect;
  }

  /// Noise that the fit has allowed for is still the end of the signal, so this goes by the stated errors.
  bool isLost(std::size_t row) const {
    const FittedReading& reading = readings_[row];
    return !(std::abs(reading.logMisfit) < std::clamp(3 * reading.error, 0.15, 0.5)) || reading.noise > 0.25;
  }

  std::optional<Defect> endOfSignal() const {
    std::vector<std::pair<double, std::size_t>> offsets;
    Tally all;
    for (std::size_t row = 0; row < readings_.size(); ++row) {
      if (!open_[row]) continue;
      offsets.emplace_back(offsetOf(survey_, survey_.readings[row]), row);
      all.add(isLost(row));
    }
    std::ranges::sort(offsets, std::greater());
    Tally far;
    std::size_t best = 0;
    double greatest = 15;
    for (std::size_t i = 1; i < offsets.size(); ++i) {
      far.add(isLost(offsets[i - 1].second));
      if (offsets[i].first > 0.98 * offsets[i - 1].first || far.share() < 0.5 || far.count > 0.85 * all.count) continue;
      // Both sides are set against the whole, or the split would be drawn to where few readings are left.
      const Tally near = all - far;
      const auto gain = [&](const Tally& side) {
        const auto term = [](double count, double share, double usual) {
          return count > 0 ? count * std::log(share / usual) : 0;
        };
        return term(side.failures, side.share(), all.share()) +
               term(side.count - side.failures, 1 - side.share(), 1 - all.share());
      };
      if (far.share() < 2 * near.share() || gain(far) + gain(near) <= greatest) continue;
      greatest = gain(far) + gain(near);
      best = i;
    }
    if (best == 0) return std::nullopt;
    Defect defect{.kind = Defect::Kind::kSignalEnds, .size = offsets[best - 1].first};
    for (std::size_t i = 0; i < best; ++i) {
      if (isLost(offsets[i].second)) defect.readings.push_back(offsets[i].second);
    }
    defect.among = static_cast<double>(best);
    std::ranges::sort(defect.readings);
    return defect;
  }

  std::optional<Defect> worstContact() const {
    Tally all;
    for (std::size_t row = 0; row < readings_.size(); ++row) {
      if (open_[row]) all.add(fails(measured_, readings_, row));
    }
    std::optional<Defect> worst;
    // The more electrodes there are, the likelier it is that chance makes one look bad.
    double greatest = 9 + std::log(static_cast<double>(uses_.size()));
    for (int electrode = 0; electrode < std::ssize(uses_); ++electrode) {
      // It may fail only when it carries current, or only when it measures.
      std::array<Tally, 3> roles;
      Defect defect{Defect::Kind::kPoorContact, electrode};
      for (const std::size_t row : uses_[electrode]) {
        if (!open_[row]) continue;
        const bool failed = fails(measured_, readings_, row);
        roles[0].add(failed);
        roles[survey_.readings[row].a == electrode || survey_.readings[row].b == electrode ? 1 : 2].add(failed);
        if (failed) defect.readings.push_back(row);
      }
      for (const Tally& own : roles) {
        if (own.failures < 4 || own.share() < 0.3 || own.surpriseBeside(all - own) <= greatest) continue;
        greatest = own.surpriseBeside(all - own);
        defect.among = roles[0].count;
        defect.usualShare = (all - roles[0]).share();
        worst = defect;
      }
    }
    return worst;
  }

  const LineSurvey& survey_;
  const Measurements& measured_;
  std::span<const FittedReading> readings_;
  std::vector<std::vector<std::size_t>> uses_;
  std::vector<bool> open_;  ///< Evidence that no defect has explained yet
};

}  // namespace

bool fails(const Measurements& measured, std::span<const FittedReading> readings, std::size_t row) {
  return isEvidence(measured, readings, row) && !(std::abs(readings[row].logMisfit) <= 3 * readings[row].spread);
}

std::vector<std::vector<std::size_t>> readingsOfElectrodes(const LineSurvey& survey) {
  std::vector<std::vector<std::size_t>> uses(survey.electrodes.size());
  for (std::size_t row = 0; row < survey.readings.size(); ++row) {
    for (const int index : survey.readings[row].electrodes()) {
      if (index != kAtInfinity && !survey.electrodes[index].remote) uses[index].push_back(row);
    }
  }
  return uses;
}

std::vector<Defect> diagnoseReadings(const LineSurvey& survey, const Measurements& measured,
                                     std::span<const FittedReading> readings) {
  return Diagnosis(survey, measured, readings).run();
}

}  // namespace geoelectric::resistivity
