#include "algorithms/potential/reduction/reduction.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/potential/reduction/network.h"

namespace geoelectric {
namespace {

/// The readings that enter the network, and the row of each.
struct Observations {
  std::vector<Difference> differences;
  std::vector<std::size_t> rows;
};

Observations observationsOf(const FieldBook& book, const Reduction& reduction, bool alternate) {
  Observations result;
  const Ties& ties = reduction.ties;
  std::map<std::string, int> steps;
  for (std::size_t i = 0; i < book.rows.size(); ++i) {
    const BookRow& row = book.rows[i];
    if (ties.stations[i] == ties.references[i]) continue;
    // A chain's first row only says where it starts, unless it holds a reading.
    const bool isStart =
        book.layout == BookLayout::Chain && ties.references[i] >= book.rows.size() && !(std::abs(row.value) > 0);
    const double sign = alternate && !isStart && steps[row.line]++ % 2 == 1 ? -1 : 1;
    if (std::isnan(row.value) || reduction.drift.isSpent[i]) continue;
    result.differences.push_back({ties.references[i], ties.stations[i],
                                  isStart ? 0 : sign * (row.value - reduction.drift.values[i]) / row.current,
                                  square(row.error / row.current)});
    result.rows.push_back(i);
  }
  if (result.rows.empty())
    throw InputError(
        msg::tr("no reading is between two different places; check the stations, the references and TOLERANCE"));
  return result;
}

void checkConnected(const FieldBook& book, const AdjustedNetwork& network, const ReductionOptions& options,
                    Reduction& reduction) {
  std::map<std::size_t, std::vector<std::size_t>> parts;
  for (std::size_t i = 0; i < book.rows.size(); ++i)
    if (const std::size_t node = reduction.ties.stations[i]; !std::isnan(book.rows[i].value + network.potentials[node]))
      parts[network.parts[node]].push_back(i);
  if (parts.size() < 2) return;
  Message rows;
  int named = 0;
  for (auto part = parts.begin(); part != parts.end() && named < 6; ++part, ++named)
    rows = rows.then(book.describe(part->second));
  if (std::ssize(parts) > named) rows = rows.then(msg::tr("and others"));
  const Message text =
      msg::tr("the network is in %1 unconnected parts, whose levels cannot be compared: %2", parts.size(), rows)
          .as(BookIssue::Unconnected);
  if (!options.allowParts)
    throw InputError(
        msg::tr("%1. Add a reading that ties them, raise TOLERANCE if they share a station, or turn ALLOW_PARTS on to "
                "give each a zero of its own",
                text));
  reduction.warnings.push_back(msg::tr("%1. Each has a zero of its own", text));
}

void setZeros(const FieldBook& book, const Observations& observed, const AdjustedNetwork& network,
              Reduction& reduction) {
  std::map<std::size_t, double> zeros;
  const auto offer = [&](std::size_t node, bool isBase, std::size_t row) {
    if (std::isnan(network.potentials[node]) ||
        !zeros.try_emplace(network.parts[node], network.potentials[node]).second)
      return;
    if (zeros.size() == 1)
      reduction.remarks.push_back(
          isBase ? msg::tr("the potential is 0 at the base of %1", book.describe(row))
                 : msg::tr("the potential is 0 at the reference electrode of %1", book.describe(row)));
  };
  for (std::size_t i = 0; i < book.rows.size() && !book.hasCurrent; ++i)
    if (book.rows[i].base) offer(reduction.ties.stations[i], true, i);
  for (const std::size_t i : observed.rows) offer(reduction.ties.references[i], false, i);
  for (std::size_t node = 0; node < network.parts.size(); ++node)
    reduction.potentials.push_back(network.potentials[node] - zeros[network.parts[node]]);
}

/// Without stated errors, a misclosure is judged by the others, or where they are few, by the anomaly's size.
void judgeMisclosures(const FieldBook& book, const Observations& observed, const AdjustedNetwork& network,
                      Reduction& reduction) {
  std::vector<double> scaled;
  for (const Closure& closure : network.closures)
    scaled.push_back(std::abs(closure.misclosure) / std::sqrt(closure.variance));
  const double range = quantile(reduction.potentials, 1) - quantile(reduction.potentials, 0);
  const double sigma = book.hasErrors ? 1 : scaled.size() >= 8 ? 1.4826 * median(scaled) : kInfinity;
  // Noise alone passes this many standard deviations in about one survey of a hundred.
  const double limit = std::sqrt(2 * std::log(100.0 * static_cast<double>(scaled.size() + 1)));
  std::vector<std::size_t> suspects;
  double worst = 0;
  for (std::size_t k = 0; k < scaled.size(); ++k) {
    const Closure& closure = network.closures[k];
    const double size = std::abs(closure.misclosure);
    const bool suspect =
        (scaled[k] > 1.2 * limit * sigma && size > 0.01 * range) || (std::isinf(sigma) && size > 0.25 * range);
    reduction.misclosures.push_back({observed.rows[closure.difference], closure.misclosure, closure.length, suspect});
    if (!suspect) continue;
    suspects.push_back(observed.rows[closure.difference]);
    worst = std::max(worst, size);
  }
  if (!suspects.empty())
    reduction.warnings.push_back(
        msg::tr("the misclosure at %1 is large, up to %2, and has been spread like the others; look for a wrong sign, "
                "value or station on the way there",
                book.describe(suspects), worst)
            .as(BookIssue::Misclosure));
}

}  // namespace

Reduction reduceReadings(const FieldBook& book, const ReductionOptions& options, const Progress& progress) {
  if (book.rows.empty()) throw InputError(msg::tr("there are no readings to reduce"));
  Reduction reduction{.ties = findTies(book, options.tolerance)};
  progress.set(0.3);
  reduction.drift = findDrift(book, reduction.ties, options.keepsBases);
  reduction.remarks = reduction.ties.remarks;
  reduction.warnings = reduction.drift.warnings;
  const Observations observed = observationsOf(book, reduction, options.alternate);
  progress.set(0.5);
  const AdjustedNetwork network = adjustNetwork(reduction.ties.nodes, observed.differences);
  checkConnected(book, network, options, reduction);
  setZeros(book, observed, network, reduction);
  judgeMisclosures(book, observed, network, reduction);

  reduction.residuals.assign(book.rows.size(), kNoValue);
  double squares = 0;
  for (std::size_t k = 0; k < observed.rows.size(); ++k) {
    const Difference& d = observed.differences[k];
    squares += square(reduction.residuals[observed.rows[k]] =
                          d.value - (network.potentials[d.to] - network.potentials[d.from]));
  }
  if (!network.closures.empty()) reduction.noise = std::sqrt(squares / static_cast<double>(network.closures.size()));
  if (std::ranges::count(reduction.drift.isBase, true) == 0) {
    const bool timed = std::ranges::any_of(book.rows, [](const BookRow& row) { return !std::isnan(row.time); });
    (timed && book.layout == BookLayout::References ? reduction.warnings : reduction.remarks)
        .push_back(msg::tr("there is no base reading in rows %1 to %2, so no drift is removed; if a base was read, "
                           "mark it in BASE_FIELD",
                           book.rows.front().number, book.rows.back().number));
  }
  progress.set(1);
  return reduction;
}

}  // namespace geoelectric
