#include "providers/formats/gpx.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include <cpl_error.h>
#include <cpl_minixml.h>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

struct GpxPoint {
  SpacePoint place;
  double number = kNoValue;  ///< That ends its name
};

struct GpxCourse {
  Message name;
  bool areWaypoints = false;
  std::vector<GpxPoint> points;

  /// The diagonal of its extent, in metres.
  double length() const {
    constexpr double kMetresPerDegree = 111200;
    const auto [west, east] = std::ranges::minmax(points, {}, [](const GpxPoint& own) { return own.place.x; });
    const auto [south, north] = std::ranges::minmax(points, {}, [](const GpxPoint& own) { return own.place.y; });
    return kMetresPerDegree *
           std::hypot((east.place.x - west.place.x) * std::cos(radians(south.place.y)), north.place.y - south.place.y);
  }
};

bool isElement(const CPLXMLNode* node, std::string_view name) {
  return node->eType == CXT_Element && node->pszValue == name;
}

void addGpxPoints(const CPLXMLNode* parent, std::string_view element, GpxCourse& course) {
  for (const CPLXMLNode* node = parent->psChild; node; node = node->psNext) {
    if (!isElement(node, element)) continue;
    const auto value = [&](const char* name) { return parseNumber(trimmed(CPLGetXMLValue(node, name, ""), " \t\n")); };
    if (!(std::abs(value("lat").value_or(kNoValue)) <= 90 && std::abs(value("lon").value_or(kNoValue)) <= 360))
      throw InputError(msg::tr("point %1 of the %2 has no latitude and longitude; correct or remove it",
                               course.points.size() + 1, course.name));
    const std::string_view name = trimmed(CPLGetXMLValue(node, "name", ""));
    course.points.push_back({{value("lon").value_or(0), value("lat").value_or(0), value("ele").value_or(kNoValue)},
                             parseNumber(name.substr(name.find_last_not_of("0123456789") + 1)).value_or(kNoValue)});
  }
}

/// Sorts waypoints by the numbers in their names, and says whether those are the electrodes' numbers.
bool orderWaypoints(std::vector<GpxPoint>& points, std::size_t electrodes) {
  std::set<double> numbers;
  std::size_t numbered = 0;
  for (const GpxPoint& point : points) {
    if (std::isnan(point.number)) continue;
    numbers.insert(point.number);
    ++numbered;
  }
  if (numbers.size() < numbered || numbered < 2 || 2 * numbered <= points.size()) return false;
  // The others mark the car, the gate and the like.
  std::erase_if(points, [](const GpxPoint& point) { return std::isnan(point.number); });
  std::ranges::sort(points, {}, &GpxPoint::number);
  return *numbers.begin() == 1 && *numbers.rbegin() == static_cast<double>(electrodes);
}

}  // namespace

bool isGpx(std::string_view text) {
  return text.substr(0, 2000).find("<gpx") != std::string_view::npos;
}

ElectrodeTable readGpx(std::string_view text, const LineSize& line) {
  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  const CPLXMLTreeCloser tree(CPLParseXMLString(std::string(text).c_str()));
  const CPLXMLNode* root = tree ? CPLGetXMLNode(tree.get(), "=gpx") : nullptr;
  if (!root) throw InputError(msg::tr("the GPX file is cut short or damaged; export it again"));
  std::vector<GpxCourse> courses{{msg::tr("waypoints"), true}};
  addGpxPoints(root, "wpt", courses.front());
  const std::size_t waypoints = courses.front().points.size();
  const bool areNumbered = orderWaypoints(courses.front().points, line.electrodes);
  for (const CPLXMLNode* node = root->psChild; node; node = node->psNext) {
    if (!isElement(node, "rte") && !isElement(node, "trk")) continue;
    const std::string_view name = CPLGetXMLValue(node, "name", "");
    const Message kind = isElement(node, "rte") ? msg::tr("route") : msg::tr("track");
    GpxCourse& course = courses.emplace_back(GpxCourse{name.empty() ? kind : msg::tr("%1 %2", kind, inQuotes(name))});
    addGpxPoints(node, "rtept", course);
    for (const CPLXMLNode* segment = node->psChild; segment; segment = segment->psNext) {
      if (isElement(segment, "trkseg")) addGpxPoints(segment, "trkpt", course);
    }
  }
  std::erase_if(courses, [](const GpxCourse& course) { return course.points.size() < 2; });
  if (courses.empty())
    throw InputError(msg::tr("the GPX file has no two waypoints, and no route or track; export it again"));
  // Of those within a fifth of the line's length, the first: waypoints were set with more care than a track was walked.
  const GpxCourse& best = *std::ranges::min_element(courses, {}, [&](const GpxCourse& course) {
    return std::fmax(std::abs(std::log(course.length() / line.length)), 0.2);
  });
  ElectrodeTable table{.inDegrees = true, .size = best.points.size()};
  table.isFromGps = true;
  table.remark =
      best.areWaypoints && best.points.size() < waypoints
          ? msg::tr("the %1 points are those of the GPX file's waypoints, without %2 whose names have no number",
                    best.points.size(), waypoints - best.points.size())
          : msg::tr("the %1 points are those of the GPX file's %2", best.points.size(), best.name);
  for (const GpxPoint& point : best.points) {
    table.x.push_back(point.place.x);
    table.y.push_back(point.place.y);
    table.z.push_back(point.place.z);
    if (best.areWaypoints && areNumbered) table.numbers.push_back(point.number);
  }
  if (std::isnan(median(table.z))) table.z.clear();
  return table;
}

}  // namespace geoelectric
