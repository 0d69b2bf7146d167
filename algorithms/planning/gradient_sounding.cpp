#include "algorithms/planning/gradient_sounding.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/limits.h"
#include "algorithms/planning/offset_series.h"

namespace geoelectric {
namespace {

constexpr double kMillimetre = 1e-3;
constexpr double kFar = PlanBuilder::kRemoteCurrent;

/// Neighbouring sounding points, by index, with both ends included.
struct PointRange {
  int first = 0;
  int last = 0;
};

/// One place of the current electrodes, for one string.
struct SoundingSetup {
  double a = 0;
  double b = 0;
  double width = 0;
  PointRange points;
};
using Sweep = std::vector<SoundingSetup>;

void requireRising(const std::vector<double>& values, const char* name) {
  if (!values.empty() &&
      (values.front() < 0.01 || std::ranges::adjacent_find(values, std::greater_equal()) != values.end()))
    throw InputError(msg::tr("%1 must be positive lengths in rising order", name));
}

class SoundingPlanner {
 public:
  SoundingPlanner(double routeLength, GradientPlanOptions options)
      : options_(std::move(options)), count_(pointsOnRoute(routeLength, options_.spacing, 2)) {
    if (options_.channels < 1)
      throw InputError(
          msg::tr("CHANNELS is %1; a receiver has at least 1", options_.channels).as(PlanIssue::NoChannels));
    requireRising(options_.offsets, "OFFSETS");
    requireRising(options_.midGradientOffsets, "MID_GRADIENT_OFFSETS");
    requireRising(options_.widths, "MN");
    requireRising(options_.widenAfter, "MN_OFFSETS");
    if (options_.widths.empty()) options_.widths = {options_.spacing};
    if (!options_.widenAfter.empty() && options_.widenAfter.size() + 1 != options_.widths.size())
      throw InputError(
          msg::tr("MN has %1 width(s), so MN_OFFSETS needs %2 value(s): the last offset of each width but the widest",
                  options_.widths.size(), options_.widths.size() - 1));
    for (std::size_t i = options_.widenAfter.size(); i + 1 < options_.widths.size(); ++i)
      options_.widenAfter.push_back(15 * options_.widths[i]);
    if (!options_.offsets.empty()) {
      options_.minOffset = 0;
      options_.maxOffset = std::max(options_.maxOffset, options_.offsets.back());
    }
    requireWithin(options_.maxOffset, 1e5, msg::tr("metres of offset"), msg::tr("lower MAX_OFFSET or OFFSETS"));
    // The current electrodes share the grid of M and N: midway between the points, unless MN is an even multiple.
    phase_ = std::abs(std::remainder(options_.widths.front(), 2 * options_.spacing)) < kMillimetre
                 ? 0
                 : options_.spacing / 2;
  }

  Plan plan() {
    const PointRange all{0, count_ - 1};
    switch (options_.layout) {
      case SoundingLayout::AMn:
        addOneSided({-1});
        break;
      case SoundingLayout::MnB:
        addOneSided({1});
        break;
      case SoundingLayout::BothWays:
        addOneSided({-1, 1});
        break;
      case SoundingLayout::Dipole:
        addOneSided({-1});
        break;
      case SoundingLayout::Symmetric:
        addSymmetric(all, kInfinity);
        break;
      case SoundingLayout::MidGradient:
        addAbout(all, options_.offsets);
        break;
      case SoundingLayout::SymmetricAndMidGradient:
        addSymmetric(all, options_.offsets.empty() ? firstOffsetAbout(all) - kMillimetre : kInfinity);
        addAbout(all, options_.midGradientOffsets);
        break;
      default:
        for (const PointRange string : stringsOf(all)) {
          addSymmetric(string, clearanceOf(string) + kMillimetre);
          addAbout(string, options_.offsets);
        }
    }
    return inFieldOrder();
  }

 private:
  double stationOf(int point) const { return point * options_.spacing; }
  double widthAt(double offset) const {
    return options_
        .widths[std::ranges::lower_bound(options_.widenAfter, offset - kMillimetre) - options_.widenAfter.begin()];
  }
  /// The AB/2 at which A and B reach the outer potential electrodes of a range.
  double clearanceOf(PointRange range) const {
    const double half = stationOf(range.last - range.first) / 2;
    return half + widthAt(half) / 2;
  }

  /// The least offset about a range's centre that is on the grid, clear of its dipoles, and at least the minimum.
  double firstOffsetAbout(PointRange range) const {
    const double base = stationOf(range.last - range.first) / 2 + phase_;
    return base +
           options_.spacing *
               std::max(
                   0.0,
                   std::ceil((std::max(clearanceOf(range) + 2 * kMillimetre, options_.minOffset - kMillimetre) - base) /
                             options_.spacing));
  }

  std::vector<double> offsetsAbout(PointRange range, const std::vector<double>& given) const {
    return given.empty()
               ? thinnedOffsets(firstOffsetAbout(range), options_.maxOffset, options_.spacing, options_.growth)
               : given;
  }

  /// Strings as long as the receiver can read at every width in use.
  std::vector<PointRange> stringsOf(PointRange range) const {
    int size = options_.channels;
    for (const double width : options_.widths) {
      if (options_.wiring == Wiring::OwnReceivers ||
          width > widthAt(std::max(options_.maxOffset,
                                   options_.midGradientOffsets.empty() ? 0 : options_.midGradientOffsets.back())))
        break;
      const bool shares =
          options_.wiring == Wiring::SharedTakeOuts && std::abs(std::remainder(width, options_.spacing)) < kMillimetre;
      const int separate = (options_.channels + 1) / 2;
      size = std::min(
          size, shares ? std::max(separate, options_.channels + 1 -
                                                static_cast<int>(std::min(1e6, std::round(width / options_.spacing))))
                       : separate);
    }
    std::vector<PointRange> strings;
    for (int first = range.first; first <= range.last; first += size)
      strings.push_back({first, std::min(first + size - 1, range.last)});
    return strings;
  }

  /// The stations of a current electrode that leaves the profile on `side`, from the far end of the profile outwards.
  std::vector<double> oneSidedStations(int side) const {
    const double length = stationOf(count_ - 1);
    std::vector<double> offsets = options_.offsets;
    if (offsets.empty()) {
      for (int point = 0; point + 1 < count_; ++point) offsets.push_back(stationOf(point) + phase_);
      for (const double beyond : thinnedOffsets(phase_, options_.maxOffset, options_.spacing, options_.growth))
        offsets.push_back(length + beyond);
    }
    for (double& offset : offsets) offset = side > 0 ? offset : length - offset;
    return offsets;
  }

  /// Those of `stations` that serve a string: all that pass its own points, then fewer as they leave it.
  Sweep oneSidedSweep(PointRange string, int side, const std::vector<double>& stations) const {
    const double near = stationOf(side > 0 ? string.last : string.first);
    const double length = stationOf(string.last - string.first);
    const auto stepAfter = [&](double x) { return thinnedStep(side * (x - near), options_.spacing, options_.growth); };
    // Where the steps are long, the string's farthest point sets the last one, so that all its points can read it.
    const bool isThinned = options_.offsets.empty() && options_.maxOffset > 2 * length &&
                           stepAfter(near + side * options_.maxOffset) > options_.spacing;
    const double reach = options_.maxOffset - (isThinned ? length : 0);
    std::vector<double> kept;
    auto station = std::ranges::upper_bound(stations, -length, {}, [&](double x) { return side * (x - near); });
    for (; station != stations.end() && side * (*station - near) < reach + kMillimetre; ++station) {
      const bool isDue = kept.empty() || side * (*station - kept.back()) > stepAfter(kept.back()) - kMillimetre;
      if (isDue || !options_.offsets.empty()) kept.push_back(*station);
    }

    const double farthest =
        near + side * (phase_ + options_.spacing * std::floor((reach - phase_) / options_.spacing + 1e-9));
    if (options_.offsets.empty() && !kept.empty() && side * (farthest - kept.back()) > kMillimetre) {
      if (side * (farthest - kept.back()) < stepAfter(kept.back()) / 2) kept.pop_back();
      kept.push_back(farthest);
    }
    Sweep sweep;
    for (auto own = kept.begin(); own != kept.end(); ++own) {
      const double width = widthAt(side * (*own - near));
      if (options_.layout != SoundingLayout::Dipole) {
        sweep.push_back({side < 0 ? *own : kFar, side < 0 ? kFar : *own, width, string});
      } else if (const auto outer =
                     std::find_if(own, kept.end(), [&](double x) { return *own - x > width - kMillimetre; });
                 outer != kept.end()) {
        sweep.push_back({*own, *outer, width, string});
      }
    }
    return sweep;
  }

  void addOneSided(std::initializer_list<int> sides) {
    const std::map<int, std::vector<double>> stations{{-1, oneSidedStations(-1)}, {1, oneSidedStations(1)}};
    for (const PointRange string : stringsOf({0, count_ - 1})) {
      Sweep sweep;
      for (const int side : sides) {
        std::ranges::reverse(sweep);
        std::ranges::copy(oneSidedSweep(string, side, stations.at(side)), std::back_inserter(sweep));
      }
      addSweep(std::move(sweep));
    }
  }

  void addSymmetric(PointRange range, double longest) {
    for (int point = range.first; point <= range.last; ++point) {
      Sweep sweep;
      for (const double offset : offsetsAbout({point, point}, options_.offsets)) {
        if (offset <= longest)
          sweep.push_back({stationOf(point) - offset, stationOf(point) + offset, widthAt(offset), {point, point}});
      }
      addSweep(std::move(sweep));
    }
  }

  /// A and B about the centre of a range, for each of its strings.
  void addAbout(PointRange range, const std::vector<double>& given) {
    const double centre = (stationOf(range.first) + stationOf(range.last)) / 2;
    std::vector<double> offsets = offsetsAbout(range, given);
    std::erase_if(offsets, [&](double offset) { return offset < clearanceOf(range) + kMillimetre; });
    const bool isWhole =
        options_.layout == SoundingLayout::MidGradient || options_.layout == SoundingLayout::SymmetricAndMidGradient;
    if (isWhole && (offsets.empty() || offsets.size() < given.size()))
      throw InputError(given.empty() ? msg::tr("A and B must stand outside the profile, so AB/2 must be at least %1 m; "
                                               "raise MAX_OFFSET, or shorten the route",
                                               firstOffsetAbout(range))
                                           .as(PlanIssue::OffsetInsideProfile)
                                     : msg::tr("A and B must stand outside the profile, so AB/2 must be at least %1 m; "
                                               "raise the offsets, or shorten the route",
                                               firstOffsetAbout(range))
                                           .as(PlanIssue::OffsetInsideProfile));
    for (const PointRange string : stringsOf(range)) {
      Sweep sweep;
      for (std::size_t i = 0; i < offsets.size(); ++i) {
        if (options_.layout == SoundingLayout::Asymmetric && i > 0)
          sweep.push_back(
              {centre - offsets[i], centre + offsets[i - 1], widthAt((offsets[i] + offsets[i - 1]) / 2), string});
        sweep.push_back({centre - offsets[i], centre + offsets[i], widthAt(offsets[i]), string});
      }
      addSweep(std::move(sweep));
    }
  }

  /// Takes a sweep from the end that is nearer to where the current electrodes stand.
  void addSweep(Sweep sweep) {
    if (sweep.empty()) return;
    const auto walk = [this](const SoundingSetup& next) {
      const SoundingSetup& now = setups_.back();
      return std::abs(std::min(next.a, next.b) - std::min(now.a, now.b)) +
             std::abs(std::max(next.a, next.b) - std::max(now.a, now.b));
    };
    if (!setups_.empty() && walk(sweep.back()) < walk(sweep.front())) std::ranges::reverse(sweep);
    std::ranges::copy(sweep, std::back_inserter(setups_));
    requireWithin(static_cast<double>(setups_.size()), kMostReadings, msg::tr("or more readings"),
                  msg::tr("widen SPACING, or shorten the route"));
  }

  /// Whether a point can be read: no current electrode in or on its dipole, and the offset within the limits.
  bool canRead(const SoundingSetup& setup, double centre) const {
    const double clear = setup.width / 2 + kMillimetre;
    if (setup.a != kFar && setup.b != kFar && setup.a < setup.b)
      return centre - setup.a > clear && setup.b - centre > clear;
    const double offset = setup.a == kFar ? setup.b - centre : centre - setup.a;
    const double reach = setup.a == kFar || setup.b == kFar ? offset : centre - setup.b;
    return offset > clear && offset > options_.minOffset - kMillimetre && reach < options_.maxOffset + kMillimetre;
  }

  Plan inFieldOrder() {
    if (options_.currentFirst)
      std::ranges::stable_sort(setups_, {}, [](const SoundingSetup& setup) {
        return std::pair(std::min(setup.a, setup.b), std::pair(setup.a, setup.b));
      });
    PlanBuilder builder;
    std::vector<bool> covered(count_);
    for (const SoundingSetup& setup : setups_) {
      builder.startSetup();
      for (int point = setup.points.first; point <= setup.points.last; ++point) {
        if (!canRead(setup, stationOf(point))) continue;
        builder.add({setup.a, setup.b, stationOf(point) - setup.width / 2, stationOf(point) + setup.width / 2},
                    point + 1);
        covered[point] = true;
      }
    }
    if (const auto missed = std::find(covered.begin(), covered.end(), false); missed != covered.end()) {
      throw InputError(options_.offsets.empty()
                           ? msg::tr("no offset reaches sounding point %1 from outside its dipole of %2 m; raise "
                                     "MAX_OFFSET, or lower MIN_OFFSET, MN or SPACING",
                                     missed - covered.begin() + 1, options_.widths.front())
                                 .as(PlanIssue::PointOutOfReach)
                           : msg::tr("no offset reaches sounding point %1 from outside its dipole of %2 m; extend "
                                     "OFFSETS past the whole route, or lower MN",
                                     missed - covered.begin() + 1, options_.widths.front())
                                 .as(PlanIssue::PointOutOfReach));
    }
    std::vector<double> points(count_);
    for (int point = 0; point < count_; ++point) points[point] = stationOf(point);
    return builder.finish(options_.spacing, std::move(points));
  }

  GradientPlanOptions options_;
  int count_;
  double phase_ = 0;
  std::vector<SoundingSetup> setups_;
};

}  // namespace

Plan planGradientSounding(double routeLength, const GradientPlanOptions& options) {
  return SoundingPlanner(routeLength, options).plan();
}

}  // namespace geoelectric
