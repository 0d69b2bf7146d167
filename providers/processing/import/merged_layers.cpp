#include "providers/processing/import/merged_layers.h"

#include <algorithm>
#include <utility>

#include "providers/layers/electrodes.h"
#include "providers/layers/frame_change.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

bool namesLines(const InputLayer& layer) {
  return !std::ranges::all_of(layer.textsIfPresent("line"), &QString::isEmpty);
}

/// The electrodes of a readings layer: those at its place in the list, unless only another layer has its lines.
std::size_t partnerOf(const InputLayer& readings, std::size_t place, const std::vector<InputLayer>& electrodes) {
  if (electrodes.size() == 1) return 0;
  const std::vector<RowGroup> lines = groupRows(readings.textsIfPresent("line"));
  const auto hasLines = [&](const InputLayer& layer) {
    const std::vector<QString> names = layer.textsIfPresent("line");
    return std::ranges::any_of(lines, [&](const RowGroup& line) { return std::ranges::count(names, line.name) > 0; });
  };
  if (!namesLines(readings) || !namesLines(electrodes[place]) || hasLines(electrodes[place])) return place;
  if (std::ranges::count_if(electrodes, hasLines) != 1)
    throw InputError(msg::tr(
        "layer %1 of ELECTRODE_LAYERS has no line %2, which layer %1 of INPUTS has; give both lists in the same order",
        place + 1, lines.front().name));
  return static_cast<std::size_t>(std::ranges::find_if(electrodes, hasLines) - electrodes.begin());
}

/// Runs `work`, and says in its warnings and errors which layer they are about.
template <typename Work>
auto onLayer(const char* list, std::size_t index, Notes& notes, const Work& work) {
  const auto named = [&](const Message& text) { return msg::tr("layer %1 of %2: %3", index + 1, list, text); };
  Notes own([&](const Message& text, Severity severity) { notes.add(named(text), severity); });
  try {
    return work(own);
  } catch (const InputError& error) {
    throw InputError(named(error.message()));
  }
}

constexpr SurveyOptions kMergeOptions{.needsValues = false, .keepsInvalid = true, .inThreeD = true};

/// Adds the spreads of an electrodes layer, whose rows will come after `offset` others.
void addSpreads(const InputLayer& layer, int source, const PlacedPoints& points, const FrameChange& change,
                std::size_t offset, Notes& notes, std::vector<Spread>& spreads) {
  std::vector<SurveyLine> lines = readElectrodeLines(layer, points, kMergeOptions, notes);
  const std::vector<RowGroup> groups = groupRows(layer.textsIfPresent("line"));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    Spread& spread = spreads.emplace_back(Spread{source, std::move(lines[i]), false, groups[i].rows});
    spread.firstDistance = spread.line.survey.electrodes.front().x;
    std::vector<SpacePoint>& places = spread.line.places;
    std::ranges::transform(places, places.begin(), change);
    spread.hasElevation = std::ranges::any_of(places, [](const SpacePoint& place) { return place.z != 0; });
    for (std::size_t& row : spread.electrodeRows) row += offset;
  }
}

}  // namespace

MergedLayers readMergedLayers(Run& run) {
  const Inputs& inputs = run.inputs();
  std::vector<InputLayer> readings = inputs.layers("INPUTS", msg::tr("readings"));
  const std::vector<InputLayer> electrodes = inputs.layers("ELECTRODE_LAYERS", msg::tr("electrodes"));
  if (readings.empty() || (electrodes.size() != readings.size() && electrodes.size() != 1))
    throw InputError(
        msg::tr("INPUTS has %1 layer(s) and ELECTRODE_LAYERS %2; give the electrodes of each readings layer, in the "
                "same order, or one layer for all",
                readings.size(), electrodes.size()));
  MetricFrame frame;
  std::vector<Spread> spreads;
  std::vector<OutputLayer> electrodeParts;
  std::size_t offset = 0;
  for (std::size_t i = 0; i < electrodes.size(); ++i) {
    onLayer("ELECTRODE_LAYERS", i, run.notes(), [&](Notes& notes) {
      const PlacedPoints points = placePoints(electrodes[i], placingOf(inputs), notes);
      if (i == 0) frame = points.frame;
      if (points.frame.isGeoreferenced() != frame.isGeoreferenced())
        throw InputError(frame.isGeoreferenced() ? msg::tr("it has no CRS, while the first has one; assign the CRS "
                                                           "that is missing, or import that survey along a ROUTE")
                                                 : msg::tr("it has a CRS, while the first has none; assign the CRS "
                                                           "that is missing, or import that survey along a ROUTE"));
      const FrameChange change(points.frame, frame);
      addSpreads(electrodes[i], static_cast<int>(i) + 1, points, change, offset, notes, spreads);
      OutputLayer& part = electrodeParts.emplace_back(points.places, points.hasElevation);
      part.keepAttributesOf(electrodes[i]);
      part.move(change);
    });
    offset += electrodes[i].size();
  }

  std::vector<OutputLayer> readingParts;
  std::vector<QString> readingLines;
  std::vector<QString> readingTimes;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    run.progress(i, readings.size()).set(0);
    const std::size_t partner = partnerOf(readings[i], i, electrodes);
    const SurveyLayers survey = onLayer("INPUTS", i, run.notes(), [&](Notes& notes) {
      return readSurvey(std::move(readings[i]), electrodes[partner], placingOf(inputs), kMergeOptions, notes);
    });
    const bool isNamed = namesLines(electrodes[partner]);
    for (Spread& spread : spreads) {
      if (spread.source != static_cast<int>(partner) + 1) continue;
      if (!isNamed) spread.line.name = survey.lines.front().name;
      for (std::size_t row = 0; row < survey.lineNames.size(); ++row) {
        if (survey.lineNames[row] == spread.line.name) spread.readingRows.push_back(readingLines.size() + row);
      }
    }
    readingLines.insert(readingLines.end(), survey.lineNames.begin(), survey.lineNames.end());
    std::ranges::copy(survey.layer.textsIfPresent("time"), std::back_inserter(readingTimes));
    readingParts.push_back(survey.output());
    readingParts.back().move(FrameChange(survey.frame, frame));
  }
  return {frame,
          OutputLayer::stacked(std::move(readingParts)),
          OutputLayer::stacked(std::move(electrodeParts)),
          std::move(readingLines),
          std::move(spreads),
          std::move(readingTimes)};
}

}  // namespace geoelectric
