#include "providers/processing/import/check_decays.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/survey/decay.h"
#include "providers/figures/standard_plots.h"

namespace geoelectric {
namespace {

enum class BadDecays : std::uint8_t { Detect, FlagReading, FlagIp, Ignore };

/// Windows of unknown lengths are either equal, or grow as most instruments let them.
std::vector<DecayJudge> judgesFor(std::vector<double> times, std::size_t count) {
  if (!times.empty()) return {DecayJudge(std::move(times))};
  std::vector<double> growing;
  for (std::size_t i = 0; i < count; ++i) {
    times.push_back(static_cast<double>(i));
    growing.push_back(std::pow(30, static_cast<double>(i) / static_cast<double>(count)));
  }
  return {DecayJudge(std::move(times)), DecayJudge(std::move(growing))};
}

}  // namespace

void defineDecayCheck(Parameters& parameters) {
  parameters.number("MAX_DECAY_ROUGHNESS", QObject::tr("Largest roughness of an IP decay (fraction)"), 0.25, 0)
      .optional()
      .advanced()
      .help(QObject::tr("The largest miss of a smooth decay, over the mean of the windows."));
  parameters
      .choice("BAD_DECAYS", QObject::tr("A bad IP decay flags"),
              {QObject::tr("The reading, or only its IP where over a fifth are bad"), QObject::tr("The reading"),
               QObject::tr("Only its IP"), QObject::tr("Nothing")})
      .optional()
      .advanced();
}

DecayCheck::DecayCheck(Run& run, const SurveyLayers& survey) : run_(run), survey_(survey) {
  const auto field = [](std::size_t number) { return QString::fromStdString(ColumnId::ipWindow(number).name()); };
  for (std::size_t i = 1; survey.layer.has(field(i)); ++i) windows_.push_back(survey.layer.numbers(field(i)));
  if (windows_.empty()) return;
  timings_ = survey.layer.textsIfPresent("ip_times");
  roughness_.assign(survey.layer.size(), kNoValue);
}

std::vector<double> DecayCheck::timesOf(std::size_t row) const {
  const QStringList edges = timings_[row].split(' ', Qt::SkipEmptyParts);
  std::vector<double> times;
  for (int i = 1; i < edges.size(); ++i) {
    if (!(edges[i].toDouble() > edges[i - 1].toDouble())) return {};
    times.push_back((edges[i].toDouble() + edges[i - 1].toDouble()) / 2);
  }
  times.resize(std::min(times.size(), windows_.size()));
  return times;
}

void DecayCheck::check(const SurveyLine& line, std::vector<std::vector<ReadingNote>>& flags) {
  if (windows_.empty()) return;
  struct Timing {
    std::size_t count = 0;
    std::vector<DecayJudge> judges;
  };
  std::map<QString, Timing> known;
  for (const std::size_t row : line.rows) {
    if (known.contains(timings_[row])) continue;
    const std::vector<double> times = timesOf(row);
    const std::size_t count = times.empty() ? windows_.size() : times.size();
    known[timings_[row]] = {count, judgesFor(times, count)};
  }
  std::vector<DecayShape> shapes(line.rows.size());
  const Progress progress = run_.progress();
  parallelFor(shapes.size(), [&](std::size_t i) {
    if (i % 1024 == 0) progress.check();
    const Timing& timing = known.at(timings_[line.rows[i]]);
    std::vector<double> values(timing.count);
    for (std::size_t window = 0; window < timing.count; ++window) values[window] = windows_[window][line.rows[i]];
    for (const DecayJudge& judge : timing.judges) {
      const DecayShape shape = judge.shapeOf(values);
      shapes[i] = {std::fmin(shapes[i].roughness, shape.roughness), shape.changesSign};
    }
  });
  const auto choice = run_.inputs().choice<BadDecays>("BAD_DECAYS");
  const double limit = run_.inputs().number("MAX_DECAY_ROUGHNESS");
  std::size_t bad = 0;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    roughness_[line.rows[i]] = shapes[i].roughness;
    if (choice == BadDecays::Ignore || !(shapes[i].changesSign || shapes[i].roughness > limit)) continue;
    defects_[line.rows[i]] =
        shapes[i].changesSign
            ? ReadingNote(Reason::DecayChangesSign)
            : ReadingNote(Reason::RoughDecay, noteOf(Reason::RoughDecay, shortNumber(100 * shapes[i].roughness)));
    ++bad;
  }
  if (bad == 0) return;
  // A rare bad decay tells of a defect in its reading; many tell only of a weak IP signal.
  if (choice == BadDecays::FlagIp || (choice == BadDecays::Detect && 5 * bad > shapes.size() && bad > 5))
    return run_.notes().warn(
        msg::tr("line %1: %2 of %3 IP decays are not smooth or change sign. They get ip_valid false, and their "
                "resistances stay in use; BAD_DECAYS changes this",
                line.name, bad, shapes.size()));
  run_.notes().inform(
      msg::tr("line %1: %2 of %3 IP decays are not smooth or change sign, and their readings are flagged; BAD_DECAYS "
              "changes this",
              line.name, bad, shapes.size()));
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    if (defects_.contains(line.rows[i])) flags[i].push_back(defects_.at(line.rows[i]));
  }
}

void DecayCheck::report(const SurveyLine& line) const {
  if (windows_.empty() || line.rows.empty()) return;
  constexpr std::size_t kMostDrawn = 60;
  std::array<std::vector<std::size_t>, 2> rows;
  for (const std::size_t row : line.rows) {
    if (std::isfinite(windows_.front()[row])) rows[defects_.contains(row) ? 1 : 0].push_back(row);
  }
  const QString unit = survey_.layer.feature(line.rows.front()).attribute("ip_unit").toString();
  Figure figure;
  for (std::size_t side = 0; side < 2; ++side) {
    if (rows[side].empty()) continue;
    const std::size_t drawn = std::min(rows[side].size(), kMostDrawn);
    const bool isTimed = !timesOf(rows[side].front()).empty();
    Series curves{.colour = QColor(side == 0 ? 0x1f77b4 : 0xd62728)};
    for (std::size_t i = 0; i < drawn; ++i) {
      const std::size_t row = rows[side][i * rows[side].size() / drawn];
      const std::vector<double> times = timesOf(row);
      for (std::size_t window = 0; window < (isTimed ? times.size() : windows_.size()); ++window) {
        curves.x.push_back(isTimed ? times[window] : static_cast<double>(window + 1));
        curves.y.push_back(windows_[window][row]);
      }
      curves.x.push_back(kNoValue);
      curves.y.push_back(kNoValue);
    }
    // One wild decay must not flatten the others.
    const double low = std::min(0.0, quantile(curves.y, 0.1));
    const double high = std::max(0.0, quantile(curves.y, 0.9));
    const double margin = high > low ? high - low : 1;
    figure.push_back({.title = (side == 0 ? QObject::tr("Smooth IP decays (%1 of %2 drawn)")
                                          : QObject::tr("Flagged IP decays (%1 of %2 drawn)"))
                                   .arg(drawn)
                                   .arg(rows[side].size()),
                      .x = {isTimed ? QObject::tr("Time (ms)") : QObject::tr("Window")},
                      .y = {.label = unit.isEmpty() ? QObject::tr("IP") : QObject::tr("IP (%1)").arg(unit),
                            .low = std::max(quantile(curves.y, 0), low - margin) - 0.05 * margin,
                            .high = std::min(quantile(curves.y, 1), high + margin) + 0.05 * margin},
                      .series = {std::move(curves)}});
  }
  if (!figure.empty()) run_.outputs().report().addFigure(figure);
}

void DecayCheck::addFields(OutputLayer& layer) const {
  if (windows_.empty()) return;
  std::vector<bool> valid(roughness_.size(), true);
  for (const auto& defect : defects_) valid[defect.first] = false;
  layer.setFlags("ip_valid", std::move(valid));
  layer.setNumbers("decay_roughness", roughness_);
}

}  // namespace geoelectric
