#include "providers/formats/normalisation/area_table.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "providers/formats/normalisation/area_ground.h"

namespace geoelectric {
namespace {

using Complex = std::complex<double>;

/// A way to count the electrodes, and how well the table then agrees with the file's layout.
struct Matching {
  Message order;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;  ///< An electrode and its row
  bool mirrored = false;
  Complex fromCentre;
  Complex toCentre;
  Complex turn = 1;           ///< With the scale
  double misfit = kInfinity;  ///< The RMS residual, over the RMS radius of the table's points

  Complex own(const Electrode& electrode) const { return {electrode.x, mirrored ? -electrode.y : electrode.y}; }
};

/// The least-squares turn, scale and shift from the file's places to the table's.
void fitMatching(Matching& matching, const FileSurvey& survey, const ElectrodeTable& table) {
  const auto count = static_cast<double>(matching.pairs.size());
  for (const auto& [electrode, row] : matching.pairs) {
    matching.fromCentre += matching.own(survey.electrodes[electrode]) / count;
    matching.toCentre += Complex(table.x[row], table.y[row]) / count;
  }
  Complex product;
  double fromSpread = 0;
  double toSpread = 0;
  for (const auto& [electrode, row] : matching.pairs) {
    const Complex from = matching.own(survey.electrodes[electrode]) - matching.fromCentre;
    const Complex to = Complex(table.x[row], table.y[row]) - matching.toCentre;
    product += to * std::conj(from);
    fromSpread += std::norm(from);
    toSpread += std::norm(to);
  }
  if (!(fromSpread * toSpread > 0)) return;
  matching.turn = product / fromSpread;
  matching.misfit = std::sqrt(std::max(0.0, 1 - std::norm(product) / (fromSpread * toSpread)));
}

/// The near electrodes row by row, where a row has one `across`; with `winds`, every second row runs back.
std::vector<std::size_t> inRows(const FileSurvey& survey, double Electrode::*along, double Electrode::*across,
                                bool winds) {
  std::map<double, std::map<double, std::size_t>> rows;
  for (std::size_t i = 0; i < survey.electrodes.size(); ++i) {
    const Electrode& electrode = survey.electrodes[i];
    if (!electrode.remote) rows[std::round(100 * electrode.*across)][electrode.*along] = i;
  }
  std::vector<std::size_t> order;
  bool runsBack = false;
  for (const auto& [place, row] : rows) {
    for (const auto& [distance, index] : row) order.push_back(index);
    if (runsBack) std::reverse(order.end() - std::ssize(row), order.end());
    runsBack = winds && !runsBack;
  }
  return order;
}

/// A file that gathers its electrodes from its readings does not number them, so the usual ways are tried.
Matching bestMatching(const FileSurvey& survey, const ElectrodeTable& table) {
  std::vector<std::pair<Message, std::vector<std::size_t>>> orders;
  if (survey.listsElectrodes) {
    std::vector<std::size_t>& own = orders.emplace_back(msg::tr("as the file lists them"), 0).second;
    const bool hasAll = !table.numbers.empty() || table.size == survey.electrodes.size();
    for (std::size_t i = 0; i < survey.electrodes.size(); ++i) {
      if (hasAll || !survey.electrodes[i].remote) own.push_back(i);
    }
  } else {
    orders = {{msg::tr("along x, row by row"), inRows(survey, &Electrode::x, &Electrode::y, false)},
              {msg::tr("along x and back, row by row"), inRows(survey, &Electrode::x, &Electrode::y, true)},
              {msg::tr("along y, row by row"), inRows(survey, &Electrode::y, &Electrode::x, false)},
              {msg::tr("along y and back, row by row"), inRows(survey, &Electrode::y, &Electrode::x, true)}};
  }
  Matching best;
  for (const bool mirrored : {false, true}) {
    for (const auto& [name, order] : orders) {
      if (table.numbers.empty() && table.size != order.size()) continue;
      Matching matching{.order = name, .mirrored = mirrored};
      for (std::size_t row = 0; row < table.size; ++row) {
        const double number = table.numbers.empty() ? static_cast<double>(row + 1) : table.numbers[row];
        const bool isPlaced = table.y.empty() || std::isfinite(table.x[row] + table.y[row]);
        if (number >= 1 && number <= static_cast<double>(order.size()) && isPlaced)
          matching.pairs.emplace_back(order[static_cast<std::size_t>(number) - 1], row);
      }
      if (table.y.empty()) return matching;
      fitMatching(matching, survey, table);
      if (best.pairs.empty() || matching.misfit < best.misfit - 0.02) best = std::move(matching);
    }
  }
  return best;
}

std::vector<SpacePoint> tablePoints(const ElectrodeTable& table) {
  std::vector<SpacePoint> points;
  for (std::size_t row = 0; row < table.size && !table.y.empty() && !table.z.empty(); ++row) {
    if (std::isfinite(table.x[row] + table.y[row] + table.z[row]))
      points.push_back({table.x[row], table.y[row], table.z[row]});
  }
  return points;
}

void takeSurface(FileSurvey& survey, std::vector<SpacePoint> points) {
  for (Electrode& electrode : survey.electrodes) electrode.z = kNoValue;
  survey.surface = {.points = std::move(points)};
  layOnSurface(survey);
}

void moveElectrodes(FileSurvey& survey, const ElectrodeTable& table, const Matching& matching) {
  const auto near = std::ranges::count(survey.electrodes, false, &Electrode::remote);
  const bool isWhole = std::ssize(matching.pairs) >= near;
  const double scale = std::abs(matching.turn);
  if (!(scale > 0))
    throw InputError(msg::tr("the electrode table needs the places of at least two electrodes of the area"));
  for (Electrode& electrode : survey.electrodes) {
    const Complex place = matching.toCentre + matching.turn / scale * (matching.own(electrode) - matching.fromCentre);
    electrode.x = place.real();
    electrode.y = place.imag();
  }
  if (isWhole) {
    for (const auto& [electrode, row] : matching.pairs) {
      survey.electrodes[electrode].x = table.x[row];
      survey.electrodes[electrode].y = table.y[row];
      survey.electrodes[electrode].depth =
          table.depths.empty() ? unstatedDepth(!table.buried.empty() && table.buried[row] > 0.5) : table.depths[row];
    }
  } else {
    survey.remark(
        msg::tr("the layout is turned and moved onto the %1 electrodes of the table, and keeps its own distances",
                matching.pairs.size()));
    if (std::abs(scale - 1) > 0.03)
      survey.warn(
          msg::tr("the electrode table's distances are %1 times the file's; check SCALE and the numbers", scale));
  }
  if (matching.mirrored) survey.remark(msg::tr("on the map, the file's y axis lies to the right of its x axis"));
  survey.alongGround = false;
  survey.onMap = survey.onMap || table.onMap;
  if (std::vector<SpacePoint> points = tablePoints(table); !points.empty()) takeSurface(survey, std::move(points));
}

}  // namespace

void applyAreaTable(FileSurvey& survey, const ElectrodeTable& table) {
  if (table.x.empty() != table.y.empty() || (table.x.empty() && !table.distances.empty()))
    throw InputError(
        msg::tr("the electrodes cover an area, so the electrode table needs both x and y, and not distances"));
  std::vector<SpacePoint> points = tablePoints(table);
  std::vector<double> gaps;
  std::vector<PlanPoint> own;
  const PointIndex index(inPlan(points));
  for (const Electrode& electrode : survey.electrodes) {
    if (electrode.remote || table.onMap != survey.onMap || points.empty()) continue;
    own.push_back({electrode.x, electrode.y});
    gaps.push_back(index.nearest(own.back()).distance);
  }
  const bool isNumbered = survey.listsElectrodes && !table.numbers.empty();
  if (!isNumbered && quantile(gaps, 1) < 0.01) return takeSurface(survey, std::move(points));

  const Matching matching = bestMatching(survey, table);
  if (!matching.pairs.empty() && table.x.empty()) {
    survey.warn(
        msg::tr("the table's elevations are given to the electrodes counted %1; add the columns x and y to be sure",
                matching.order));
    for (const auto& [electrode, row] : matching.pairs) {
      if (std::isfinite(table.z[row]))
        points.push_back({survey.electrodes[electrode].x, survey.electrodes[electrode].y, table.z[row]});
    }
    return takeSurface(survey, std::move(points));
  }
  if (matching.misfit < 0.25 || (isNumbered && matching.pairs.size() == survey.electrodes.size())) {
    survey.remark(msg::tr("the electrode table is matched to the electrodes counted %1", matching.order));
    return moveElectrodes(survey, table, matching);
  }
  const auto spreadOf = [](const std::vector<double>& values) { return quantile(values, 1) - quantile(values, 0); };
  if (!isNumbered && !own.empty() && median(gaps) < std::max(spreadOf(table.x), spreadOf(table.y))) {
    survey.remark(msg::tr("the electrode table is read as elevations in the file's own coordinates"));
    return takeSurface(survey, std::move(points));
  }
  throw InputError(msg::tr(
      "the %1 rows of the electrode table do not fit the layout of the file's %2 electrodes; give a row for each, or a "
      "column \"electrode\" that counts them along x, row by row, or x, y and z in the file's own coordinates",
      table.size, survey.electrodes.size()));
}

}  // namespace geoelectric
