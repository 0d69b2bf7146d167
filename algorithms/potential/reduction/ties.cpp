#include "algorithms/potential/reduction/ties.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/potential/reduction/network.h"

namespace geoelectric {
namespace {

using NameOnLine = std::pair<std::string, std::string>;

/// Lines that have distances and no map coordinates all lie on one axis, yet do not meet. They are moved apart.
std::vector<PlanPoint> placesOf(const std::vector<BookRow>& rows) {
  std::vector<PlanPoint> places;
  std::ranges::transform(rows, std::back_inserter(places), &BookRow::place);
  const auto known = std::ranges::find_if(rows, [](const BookRow& row) { return !std::isnan(row.place.x); });
  const auto onAxis = [&](const BookRow& row) {
    return std::isnan(row.place.x) || (row.place.y == known->place.y &&
                                       std::abs(row.place.x - row.distance - known->place.x + known->distance) < 1e-6);
  };
  if (!std::ranges::all_of(rows, onAxis)) return places;
  std::map<std::string, double> offsets;
  for (std::size_t i = 0; i < rows.size(); ++i)
    if (!rows[i].base)
      places[i].y += offsets.try_emplace(rows[i].line, 1e6 * static_cast<double>(offsets.size())).first->second;
  return places;
}

double usualStep(const std::vector<PlanPoint>& places) {
  std::vector<double> steps;
  for (std::size_t i = 1; i < places.size(); ++i)
    if (const double step = planDistance(places[i - 1], places[i]); step > 0) steps.push_back(step);
  return steps.empty() ? 1 : median(std::move(steps));
}

void joinByPlace(const std::vector<PlanPoint>& places, double tolerance, JoinedGroups& groups) {
  std::vector<std::size_t> rows;
  std::vector<PlanPoint> points;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (std::isnan(places[i].x + places[i].y)) continue;
    rows.push_back(i);
    points.push_back(places[i]);
  }
  const PointIndex index(points);
  // Each joins the first row near it, so that close stations cannot chain into one.
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (groups.groupOf(rows[k]) != rows[k]) continue;
    const PlanPoint p = points[k];
    for (const std::size_t j : index.within({p.x - tolerance, p.y - tolerance}, {p.x + tolerance, p.y + tolerance}))
      if (j > k && groups.groupOf(rows[j]) == rows[j] && planDistance(p, points[j]) <= tolerance)
        groups.join(rows[k], rows[j]);
  }
}

/// Whether stations are numbered afresh on each line, so that a name alone says little.
bool namesRestart(const std::vector<BookRow>& rows, const std::vector<PlanPoint>& places, double tolerance) {
  std::map<std::string, std::size_t> first;
  std::set<std::string> reused;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::size_t other = first.try_emplace(rows[i].station, i).first->second;
    if (rows[other].line != rows[i].line && planDistance(places[other], places[i]) > tolerance)
      reused.insert(rows[i].station);
  }
  return 3 * reused.size() > first.size();
}

/// References called 1, 2, 3 … in turn count the set-ups, and are not the stations of those numbers.
bool referencesAreCounted(const FieldBook& book) {
  std::set<std::string> seen;
  const std::size_t start = book.rows.front().reference == "0" ? 0 : 1;
  for (const BookRow& row : book.rows)
    if (seen.insert(row.reference).second && row.reference != concat(start + seen.size() - 1)) return false;
  return book.layout == BookLayout::References && 2 * seen.size() <= book.rows.size();
}

/// Finds rows by the name of their station, or else by their distance.
class StationNames {
 public:
  StationNames(const std::vector<BookRow>& rows, bool restart) : restart_(restart) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const std::string name = !rows[i].station.empty()       ? rows[i].station
                               : std::isnan(rows[i].distance) ? ""
                                                              : concat(rows[i].distance);
      if (name.empty()) continue;
      onLine_.try_emplace({rows[i].line, name}, i);
      if (!restart || rows[i].base) anywhere_.try_emplace(name, i);
    }
  }

  std::optional<std::size_t> find(const std::string& line, const std::string& name) const {
    if (const auto found = onLine_.find({line, name}); found != onLine_.end()) return found->second;
    const auto found = anywhere_.find(name);
    return found == anywhere_.end() ? std::nullopt : std::optional(found->second);
  }
  bool restart() const { return restart_; }

 private:
  bool restart_;
  std::map<NameOnLine, std::size_t> onLine_;
  std::map<std::string, std::size_t> anywhere_;
};

void tieReferences(const FieldBook& book, const StationNames& names, Ties& ties) {
  const bool counted = referencesAreCounted(book);
  if (counted) ties.remarks.push_back(msg::tr("the references are taken as numbers of set-ups, not of stations"));
  std::map<NameOnLine, std::size_t> others;
  for (const BookRow& row : book.rows) {
    const std::optional<std::size_t> named = counted ? std::nullopt : names.find(row.line, row.reference);
    const bool ownToLine = book.layout == BookLayout::Pairs && names.restart();
    ties.references.push_back(
        named ? ties.stations[*named]
              : others.try_emplace({ownToLine ? row.line : "", row.reference}, book.rows.size() + others.size())
                    .first->second);
  }
  ties.nodes = book.rows.size() + others.size();
}

void tieChain(const FieldBook& book, Ties& ties) {
  ties.nodes = book.rows.size();
  for (std::size_t i = 0; i < book.rows.size(); ++i)
    ties.references.push_back(i > 0 && book.rows[i - 1].line == book.rows[i].line ? ties.stations[i - 1]
                                                                                  : ties.nodes++);
}

}  // namespace

Ties findTies(const FieldBook& book, double tolerance) {
  const std::vector<BookRow>& rows = book.rows;
  const std::vector<PlanPoint> places = placesOf(rows);
  const double step = usualStep(places);
  if (!(tolerance > 0)) tolerance = std::min(0.1 * step, 1.0);
  JoinedGroups groups(rows.size());
  joinByPlace(places, tolerance, groups);

  const bool restart = namesRestart(rows, places, tolerance);
  std::map<NameOnLine, std::size_t> latest;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i].station.empty()) continue;
    std::size_t& other =
        latest.try_emplace({restart && !rows[i].base ? rows[i].line : "", rows[i].station}, i).first->second;
    // A hand-held receiver puts one peg in several places, but one name far apart is two pegs.
    if (!(planDistance(places[other], places[i]) > (rows[i].base ? std::max(0.5 * step, 10.0) : 0.5 * step)))
      groups.join(other, i);
    other = i;
  }

  Ties ties;
  for (std::size_t i = 0; i < rows.size(); ++i) ties.stations.push_back(groups.groupOf(i));
  if (book.layout == BookLayout::Chain)
    tieChain(book, ties);
  else
    tieReferences(book, StationNames(rows, restart), ties);
  return ties;
}

}  // namespace geoelectric
