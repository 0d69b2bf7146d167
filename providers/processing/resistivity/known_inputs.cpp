#include "providers/processing/resistivity/known_inputs.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/spacing.h"
#include "providers/processing/survey_parameters.h"

namespace geoelectric {
namespace {

/// The electrodes' stretch of a line, and how far from it a thing may lie and still say something of its section.
struct LineReach {
  const SurveyLine& line;
  double from;
  double to;
  double spacing;

  explicit LineReach(const SurveyLine& own) : line(own), spacing(typicalStep(nearDistances(own.survey.electrodes))) {
    const auto [first, last] = std::ranges::minmax(nearDistances(own.survey.electrodes));
    from = first;
    to = last;
  }

  double limit() const { return std::clamp(0.1 * (to - from), 2 * spacing, 8 * spacing); }
  double gapTo(PlanPoint point) const { return line.path.locate(point).gapTo(from, to); }
  /// Whether a boundary runs through the ground that the line can sense.
  bool isCutBy(const std::vector<SectionPoint>& boundary) const {
    for (std::size_t i = 1; i < boundary.size(); ++i) {
      for (int step = 0; step <= 16; ++step) {
        const double x = std::lerp(boundary[i - 1].x, boundary[i].x, step / 16.0);
        const double depth =
            line.survey.terrain.elevationAt(x) - std::lerp(boundary[i - 1].z, boundary[i].z, step / 16.0);
        if (from <= x && x <= to && depth > 0 && depth < (to - from) / 2) return true;
      }
    }
    return false;
  }
};

/// A raster's profile along a line, in pieces between its gaps.
std::vector<std::vector<SectionPoint>> profileOf(const Ground& surface, const LineReach& reach) {
  const double step = std::max(reach.spacing / 2, (reach.to - reach.from) / 2000);
  const int count = static_cast<int>(std::ceil((reach.to - reach.from + 2 * reach.limit()) / step));
  std::vector<std::vector<SectionPoint>> pieces(1);
  for (int i = 0; i <= count; ++i) {
    const double x = reach.from - reach.limit() + i * step;
    const double z = surface.elevationAt(reach.line.path.pointAt(x));
    if (std::isfinite(z)) pieces.back().push_back({x, z});
    if (std::isnan(z) && !pieces.back().empty()) pieces.emplace_back();
  }
  return pieces;
}

/// Vertices along a line, some `step` metres apart.
void addSamples(const std::vector<SpacePoint>& line, double step, std::vector<SpacePoint>& samples) {
  samples.push_back(line.front());
  for (std::size_t i = 1; i < line.size(); ++i) {
    const SpacePoint &p = line[i - 1], &q = line[i];
    const int count = static_cast<int>(std::min(std::ceil(8 * std::hypot(q.x - p.x, q.y - p.y) / step), 1e4));
    for (int k = 1; k <= count; ++k) {
      const double t = static_cast<double>(k) / count;
      const SpacePoint point{std::lerp(p.x, q.x, t), std::lerp(p.y, q.y, t), std::lerp(p.z, q.z, t)};
      if (std::hypot(point.x - samples.back().x, point.y - samples.back().y) >= step) samples.push_back(point);
    }
  }
}

}  // namespace

void defineKnownGround(Parameters& parameters) {
  parameters
      .add(new QgsProcessingParameterMultipleLayers("INTERFACES", QObject::tr("Known interfaces"), compat::kAnyLayer,
                                                    {}, true))
      .help(QObject::tr("Lines or polygons with elevations as Z, such as those drawn in the section viewer, or rasters "
                        "of elevation, such as the top of bedrock. Smoothing stops at them, so the resistivity may "
                        "jump there, but need not."));
  parameters.layer("LOGS", QObject::tr("Resistivity logs"), compat::kAnyTable)
      .optional()
      .help(
          QObject::tr("A row for each interval of a borehole, with its collar as a point or as x and y, and the "
                      "fields from and to (m below the collar) and rho (Ωm). The nearby cells are pulled towards it."));
}

KnownInputs::KnownInputs(Run& run, const SurveyLayers& survey) : notes_(run.notes()) {
  for (const InputLayer& layer : run.inputs().layers("INTERFACES", msg::tr("interfaces")))
    readOutlines(layer, survey.frame);
  for (const Dem& raster : run.inputs().surfaces("INTERFACES")) {
    Ground ground = raster.over(survey.frame, notes_);
    surfaces_.push_back({{msg::tr("the surface \"%1\"", ground.name)}, std::move(ground)});
  }
  if (!run.inputs().has("LOGS")) return;
  for (const Borehole& hole : boreholesOf(run, "LOGS", msg::tr("logs"), survey.frame)) addLog(hole);
  if (logs_.empty())
    throw InputError(
        msg::tr("the logs have no resistivities; give them a field \"rho\" in Ωm. Lithology alone can be drawn on a "
                "figure, or traced as INTERFACES"));
}

void KnownInputs::readOutlines(const InputLayer& layer, const MetricFrame& frame) {
  const CrsLink link = frame.link(layer.crs());
  const double unit = std::isnan(layer.zUnit()) ? 1 : layer.zUnit();
  const std::vector<QString> names = layer.textsIfPresent("name");
  const QString prefix = QString::number(outlines_.size()) + ' ';
  if (layer.size() == 0) notes_.warn(msg::tr("a layer of INTERFACES has no features"));
  for (std::size_t row = 0; row < layer.size(); ++row) {
    QgsGeometry geometry = layer.feature(row).geometry();
    geometry.convertToStraightSegment();
    if (geometry.isEmpty() || geometry.type() == compat::kPointGeometry || !geometry.constGet()->is3D())
      throw InputError(
          msg::tr("%1 of the interfaces is not a line or a polygon with Z; give it elevations, or draw it on a section "
                  "in the viewer",
                  layer.label(row)));
    const Message name = names[row].isEmpty() ? msg::tr("%1 of the interfaces", layer.label(row))
                                              : msg::tr("the interface \"%1\"", names[row]);
    for (const QgsRingSequence& part : geometry.constGet()->coordinateSequence()) {
      for (const QgsPointSequence& ring : part) {
        Outline outline{{name}, prefix + names[row]};
        for (const QgsPoint& vertex : ring) {
          const PlanPoint place = link.toMetres({vertex.x(), vertex.y()});
          outline.vertices.push_back({place.x, place.y, vertex.z() * unit});
          if (!std::isfinite(place.x + vertex.z()))
            throw InputError(
                msg::tr("%1 has a vertex without a place or an elevation; correct it, and check its CRS", name));
        }
        if (outline.vertices.size() > 1) outlines_.push_back(std::move(outline));
      }
    }
  }
}

void KnownInputs::addLog(const Borehole& hole) {
  Log log{{msg::tr("the log of borehole %1", hole.name)}, hole.collar};
  const std::vector<BoreholeInterval>& all = hole.intervals;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (std::isnan(all[i].resistivity)) continue;
    LoggedInterval own{hole.collar, all[i].from, all[i].to, all[i].resistivity};
    if (own.top == own.bottom) {
      // A sample at one depth stands for the ground half-way to its neighbours.
      const double above = i > 0 ? own.top - all[i - 1].to : kNoValue;
      const double below = i + 1 < all.size() ? all[i + 1].from - own.top : kNoValue;
      const double either = all.size() > 1 ? std::fmin(above, below) : 1;
      own.top -= (i > 0 ? above : either) / 2;
      own.bottom += (i + 1 < all.size() ? below : either) / 2;
    }
    log.intervals.push_back(own);
  }
  if (!log.intervals.empty()) logs_.push_back(std::move(log));
}

KnownGround KnownInputs::alongLine(const SurveyLine& line) {
  const LineReach reach(line);
  KnownGround known;
  given_.clear();
  for (Outline& outline : outlines_) {
    std::vector<SectionPoint> boundary;
    double aside = 0;
    for (const SpacePoint& vertex : outline.vertices) {
      const LinePlace place = line.path.locate({vertex.x, vertex.y});
      boundary.push_back({place.distance, vertex.z});
      aside = std::max(aside, std::abs(place.offset));
    }
    // One that was drawn on a neighbouring line belongs to that line.
    const bool near = aside <= 2 * reach.spacing;
    outline.use.gap = std::min(outline.use.gap, near ? 0 : aside);
    if (!near || !reach.isCutBy(boundary)) continue;
    outline.use.used = true;
    known.boundaries.push_back(std::move(boundary));
    given_.push_back(outline.use.name);
  }
  for (Surface& surface : surfaces_) {
    surface.use.gap = 0;
    for (std::vector<SectionPoint>& piece : profileOf(surface.ground, reach)) {
      if (!reach.isCutBy(piece)) continue;
      surface.use.used = true;
      known.boundaries.push_back(std::move(piece));
      given_.push_back(surface.use.name);
    }
  }
  for (Log& log : logs_) {
    const double gap = reach.gapTo(log.collar);
    log.use.gap = std::min(log.use.gap, gap);
    if (gap > reach.limit()) continue;
    log.use.used = true;
    const LinePlace place = line.path.locate(log.collar);
    notes_.inform(msg::tr("line %1: %2 is used at distance %3 m; it lies %4 m from the line", line.name, log.use.name,
                          shortNumber(place.distance), std::round(10 * gap) / 10));
    for (LoggedInterval interval : log.intervals) {
      interval.place = {place.distance, place.offset};
      known.logs.push_back(interval);
    }
  }
  return known;
}

KnownGround KnownInputs::underArea(const Survey& area, const GroundSurface& surface) {
  const std::vector<PlanPoint> places = inPlan(nearPlaces(area));
  const double spacing = typicalSpacing(places);
  double span = spacing;
  for (const PlanPoint& place : places) span = std::max(span, planDistance(place, places[0]));
  KnownGround known;
  given_.clear();
  const auto add = [&](const Message& name, std::function<double(PlanPoint)> elevationAt) {
    const bool cuts = std::ranges::any_of(places, [&](PlanPoint place) {
      const double depth = surface.elevationAt(place) - elevationAt(place);
      return depth > 0 && depth < span / 2;
    });
    if (!cuts) return false;
    known.surfaces.push_back(std::move(elevationAt));
    given_.push_back(name);
    return true;
  };
  const PointIndex index(places);
  std::map<QString, std::vector<Outline*>> groups;
  for (Outline& outline : outlines_) {
    const SpacePoint &first = outline.vertices.front(), &last = outline.vertices.back();
    const bool closed = first.x == last.x && first.y == last.y;
    if (closed)
      notes_.warn(msg::tr("%1 is closed or upright, which fixes no surface in 3D; it is not used", outline.use.name));
    outline.use.used = closed;
    for (const SpacePoint& vertex : outline.vertices)
      outline.use.gap = std::min(outline.use.gap, index.nearest({vertex.x, vertex.y}).distance);
    if (outline.use.gap < span / 2) outline.use.gap = 0;
    if (!closed && outline.use.gap == 0) groups[outline.group].push_back(&outline);
  }
  for (const auto& [name, outlines] : groups) {
    std::vector<SpacePoint> samples;
    for (const Outline* outline : outlines) addSamples(outline->vertices, std::max(spacing, span / 40), samples);
    const bool used = add(outlines.front()->use.name, [through = GroundSurface::through(samples)](PlanPoint place) {
      return through.elevationAt(place);
    });
    for (Outline* outline : outlines) outline->use.used = used;
  }
  for (Surface& own : surfaces_) own.use = {own.use.name, add(own.use.name, own.ground.elevationAt), 0};
  for (Log& log : logs_) {
    log.use.gap = index.nearest(log.collar).distance;
    log.use.used = log.use.gap <= std::max(0.2 * span, 3 * spacing);
    if (log.use.used) std::ranges::copy(log.intervals, std::back_inserter(known.logs));
  }
  return known;
}

void KnownInputs::warnOfUnused() const {
  const auto warn = [this](const Use& use) {
    if (use.used) return;
    if (use.gap > 0)
      notes_.warn(msg::tr("%1 lies %2 m from the electrodes, which is too far; it is not used", use.name,
                          shortNumber(use.gap)));
    else
      notes_.warn(
          msg::tr("%1 does not run through the ground under the electrodes, so it is not used; it must hold "
                  "elevations, not depths, on the electrodes' datum",
                  use.name));
  };
  for (const Outline& outline : outlines_) warn(outline.use);
  for (const Surface& surface : surfaces_) warn(surface.use);
  for (const Log& log : logs_) warn(log.use);
}

void KnownInputs::announceSupport(const Speaker& say, const SurveyFitSummary& summary) const {
  using enum InterfaceSupport::Verdict;
  for (std::size_t i = 0; i < given_.size(); ++i) {
    const Message& name = given_[i];
    const InterfaceSupport& support = summary.resistivity.interfaces[i];
    const Significant step{std::exp(std::abs(support.step)), 2};
    const bool showsInIp = summary.chargeability && summary.chargeability->interfaces[i].verdict == kSupported;
    const auto tell = [&](const Message& text, Severity severity) { say(text.as(support.verdict), severity); };
    if (support.verdict == kSupported)
      tell(msg::tr("the readings support %1: without being told, they show a step or a steep change in resistivity "
                   "there, and fit no better with it at two thirds or one and a half times its depth",
                   name),
           Severity::Remark);
    else if (support.verdict == kMisplaced)
      tell(msg::tr("the readings do not confirm %1: they are explained clearly better by a step at about %2 times its "
                   "depth. Either it is misplaced, or the ground has a second boundary there; check its elevations, or "
                   "give both. The step that the result shows is no evidence for it",
                   name, Significant{support.depthFactor, 2}),
           Severity::Warning);
    else if (support.verdict == kNotFitted)
      tell(msg::tr("no model with a step at the interfaces fits the readings as well as the smooth one, so the result "
                   "was made without %1; check its elevations",
                   name),
           Severity::Warning);
    else if (showsInIp)
      say(msg::tr("the IP readings support %1, though the resistivity shows no step there", name).as(kSupported),
          Severity::Remark);
    else if (support.verdict == kNoContrast)
      tell(msg::tr("the readings do not support %1: the resistivity changes across it by a factor of about %2, and a "
                   "boundary needs 2 to stand out. "
                   "The result is no evidence for it",
                   name, step),
           Severity::Warning);
    else
      tell(msg::tr("the readings neither support nor contradict %1: they show no clear step there, but cannot rule one "
                   "out. Any step that the "
                   "result shows there is no evidence for it",
                   name),
           Severity::Warning);
  }
}

void KnownInputs::compareLog(const Log& log, const std::function<double(double)>& modelAt) const {
  std::vector<double> misses;
  for (const LoggedInterval& interval : log.intervals)
    misses.push_back(std::abs(std::log(modelAt((interval.top + interval.bottom) / 2) / interval.resistivity)));
  if (const double factor = std::exp(median(misses)); factor > 2)
    notes_.warn(msg::tr(
        "%1 differs from the result by a factor of %2, as the readings do not bear it out; check its place and unit",
        log.use.name, shortNumber(factor)));
}

void KnownInputs::compareLogs(const InvertedLine& inverted) const {
  const LineReach reach(inverted.line);
  const std::vector<InvertedCell>& cells = inverted.summary.cells;
  for (const Log& log : logs_) {
    if (reach.gapTo(log.collar) > reach.limit()) continue;
    compareLog(log, [&, x = inverted.line.path.locate(log.collar).distance](double depth) {
      const auto cell =
          std::ranges::find_if(cells, [&](const InvertedCell& c) { return x < c.to && depth < c.bottom; });
      return cell == cells.end() ? kNoValue : cell->resistivity;
    });
  }
}

void KnownInputs::compareLogs(const VolumeSummary& summary) const {
  for (const Log& log : logs_) {
    compareLog(log, [&](double depth) {
      const auto apart = [&](const InvertedBlock& block) {
        const VolumeCell& cell = block.cell;
        return std::max(planDistance(cell.place, log.collar) / cell.width, std::abs(cell.depth - depth) / cell.height);
      };
      const auto nearest = std::ranges::min_element(summary.blocks, {}, apart);
      return log.use.used && nearest != summary.blocks.end() && apart(*nearest) < 1 ? nearest->resistivity : kNoValue;
    });
  }
}

}  // namespace geoelectric
