#include "providers/processing/resistivity/inverted_sounding.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "providers/processing/resistivity/sounding_route.h"

namespace geoelectric {
namespace {

/// Soundings by their distance along a section.
using SoundingColumns = std::multimap<double, const InvertedSounding*>;

/// All columns have the same rows, which thicken with depth.
LineSection sectionOfSoundings(const QString& name, const LinePath& path, const SoundingColumns& columns) {
  constexpr double kRowGrowth = 1.1;
  double deepest = 0;
  double thinnest = kInfinity;
  for (const auto& [distance, sounding] : columns) {
    deepest = std::max(deepest, sounding->depth());
    thinnest = std::fmin(thinnest, sounding->summary.layers.front().thickness.value / 2);
  }
  std::vector<double> edges{0, std::clamp(thinnest, deepest / 300, deepest / 40)};
  while (edges.back() < deepest) edges.push_back(edges[1] + kRowGrowth * edges.back());
  LineSection section{name, path, {}, {{"rho"}, {"ip"}, {"confidence"}}};
  for (auto column = columns.begin(); column != columns.end(); ++column) {
    const auto& [distance, sounding] = *column;
    const double before = column == columns.begin() ? kNoValue : distance - std::prev(column)->first;
    const double after = std::next(column) == columns.end() ? kNoValue : std::next(column)->first - distance;
    const double width = columns.size() == 1 ? deepest / 4 : std::fmax(before, after);
    const std::vector<SoundingLayer>& layers = sounding->summary.layers;
    for (std::size_t row = 1; row < edges.size(); ++row) {
      const double depth = (edges[row - 1] + edges[row]) / 2;
      const SoundingLayer& layer = *std::prev(
          std::ranges::upper_bound(layers, depth, {}, [](const SoundingLayer& own) { return own.top.value; }));
      section.cells.push_back({distance, depth, sounding->elevation() - depth, width, edges[row] - edges[row - 1]});
      section.fields[0].values.push_back(layer.resistivity.value);
      section.fields[1].values.push_back(layer.chargeability.value / sounding->unit.scale);
      section.fields[2].values.push_back(std::clamp(2 - depth / sounding->summary.seenDepth, 0.0, 1.0));
    }
  }
  return section;
}

}  // namespace

OutputLayer soundingLayers(std::span<const InvertedSounding> soundings) {
  std::vector<SpacePoint> places;
  std::vector<QString> names;
  std::vector<double> numbers;
  for (const InvertedSounding& sounding : soundings) {
    for (std::size_t i = 0; i < sounding.summary.layers.size(); ++i) {
      const PlanPoint middle = sounding.middle();
      places.push_back({middle.x, middle.y, sounding.elevation() - sounding.summary.layers[i].top.value});
      names.push_back(sounding.name);
      numbers.push_back(static_cast<double>(i + 1));
    }
  }
  OutputLayer output(std::move(places), true);
  output.setTexts("line", std::move(names));
  output.setIntegers("layer", std::move(numbers));
  const auto column = [&](const auto& valueOf) {
    std::vector<decltype(valueOf(soundings[0], SoundingLayer()))> values;
    for (const InvertedSounding& sounding : soundings) {
      for (const SoundingLayer& layer : sounding.summary.layers) values.push_back(valueOf(sounding, layer));
    }
    return values;
  };
  using Quantity = std::pair<QString, Estimate SoundingLayer::*>;
  using End = std::pair<QString, double Estimate::*>;
  for (const End& end : {End{"", &Estimate::value}, {"_low", &Estimate::low}, {"_high", &Estimate::high}}) {
    for (const Quantity& quantity : {Quantity{"rho", &SoundingLayer::resistivity},
                                     {"ip", &SoundingLayer::chargeability},
                                     {"top", &SoundingLayer::top},
                                     {"thickness", &SoundingLayer::thickness}}) {
      output.setNumbers(quantity.first + end.first,
                        column([&](const InvertedSounding& own, const SoundingLayer& layer) {
                          const double value = layer.*quantity.second.*end.second;
                          return std::isinf(value) ? kNoValue : value / (quantity.first == "ip" ? own.unit.scale : 1);
                        }));
    }
  }
  output.setTexts("ip_unit", column([](const InvertedSounding& own, const SoundingLayer&) {
                    return own.hasIp() ? own.unit.name : QString();
                  }));
  output.setNumbers("distance", column([](const InvertedSounding& own, const SoundingLayer&) { return own.distance; }));
  output.setNumbers("rms", column([](const InvertedSounding& own, const SoundingLayer&) { return own.summary.rms; }));
  output.setNumbers("ip_rms", column([](const InvertedSounding& own, const SoundingLayer&) {
                      return own.summary.chargeabilityRms / own.unit.scale;
                    }));
  output.setFlags("doubtful",
                  column([](const InvertedSounding& own, const SoundingLayer&) { return own.summary.doubtful; }));
  return output;
}

OutputLayer soundingReadings(SurveyLayers& survey, std::span<const InvertedSounding> soundings) {
  std::map<QString, std::vector<double>> columns;
  // A reading that was flagged after an earlier inversion keeps its place on the curve, where it can be restored.
  std::vector<QString> names = survey.layer.textsIfPresent("sounding");
  for (const char* field : {"ab2", "mn2"}) {
    if (survey.layer.has("sounding")) columns[field] = survey.layer.numbersIfPresent(field);
  }
  for (const InvertedSounding& sounding : soundings) {
    for (std::size_t i = 0; i < sounding.rows.size(); ++i) {
      const std::size_t row = sounding.rows[i];
      const SoundingReading& reading = sounding.summary.readings[i];
      const auto set = [&](const char* field, double value) {
        columns.try_emplace(field, names.size(), kNoValue).first->second[row] = value;
      };
      names[row] = sounding.name;
      if (reading.unused != Reason::None) survey.mark(row, reading.unused);
      const double predicted = survey.resistance[row] * reading.predicted / reading.observed;
      set("ab2", reading.spread.spacing);
      set("mn2", reading.spread.halfMn);
      set("shift", reading.shift);
      set("predicted", predicted);
      set("rhoa_predicted", predicted * survey.k[row]);
      set("misfit", 100 * (1 - reading.predicted / reading.observed));
      if (sounding.hasIp()) set("ip_predicted", reading.chargeability / (sounding.unit.sign * sounding.unit.scale));
    }
  }
  OutputLayer output = survey.output();
  output.setTexts("sounding", std::move(names));
  for (auto& [field, values] : columns) output.setNumbers(field, std::move(values));
  return output;
}

std::vector<LineSection> soundingSections(std::span<const InvertedSounding> soundings) {
  std::vector<LineSection> sections;
  std::vector<const InvertedSounding*> single;
  std::vector<PlanPoint> middles;
  std::vector<double> distances;
  for (auto next = soundings.begin(); next != soundings.end();) {
    SoundingColumns columns;
    const InvertedSounding& first = *next;
    for (; next != soundings.end() && next->line == first.line; ++next) columns.emplace(next->distance, &*next);
    if (columns.size() > 1) {
      sections.push_back(sectionOfSoundings(first.line->name, first.line->path, columns));
      continue;
    }
    single.push_back(&first);
    middles.push_back(first.middle());
    distances.push_back(first.distance);
  }
  if (const std::optional<LineFit> route = routeThrough(middles, distances)) {
    SoundingColumns columns;
    for (std::size_t i = 0; i < single.size(); ++i) columns.emplace(route->distances[i], single[i]);
    sections.push_back(sectionOfSoundings(single.front()->name + "-" + single.back()->name, route->path, columns));
    return sections;
  }
  for (const InvertedSounding* sounding : single)
    sections.push_back(sectionOfSoundings(sounding->name, sounding->line->path, {{sounding->distance, sounding}}));
  return sections;
}

}  // namespace geoelectric
