#include "providers/processing/resistivity/defect_notes.h"

#include <QObject>
#include <algorithm>
#include <cmath>

#include "providers/layers/electrodes.h"

namespace geoelectric {
namespace {

using DefectKind = Defect::Kind;

QString blameFor(const SurveyLine& line, const Defect& defect) {
  switch (defect.kind) {
    case DefectKind::kSwapped:
      return QString("electrodes %1 and %2 are swapped")
          .arg(line.numbers[defect.electrode])
          .arg(line.numbers[defect.other]);
    case DefectKind::kMisplaced:
      return QString("electrode %1 is misplaced").arg(line.numbers[defect.electrode]);
    case DefectKind::kPoorContact:
      return QString("electrode %1 is in poor contact").arg(line.numbers[defect.electrode]);
    case DefectKind::kSignalEnds:
      return "beyond the end of the signal";
    case DefectKind::kWeakSignal:
      return "weak signal";
    case DefectKind::kOutliers:
      break;
  }
  return "outlier";
}

/// To a millimetre, on a line of any length.
QString metresText(double value) {
  return QString::number(std::round(1000 * value) / 1000, 'g', 9);
}

void announceDefect(Notes& notes, const InvertedLine& inverted, const Defect& defect, bool mended) {
  const SurveyLine& line = inverted.line;
  const std::size_t count = defect.readings.size();
  const auto warn = [&](const auto&... parts) { notes.warn("line ", line.name, ": ", parts...); };
  if (defect.kind == DefectKind::kSwapped) {
    warn("electrodes ", line.numbers[defect.electrode], " and ", line.numbers[defect.other],
         " seem to be swapped: their ", count, " readings fit once they change places");
  } else if (defect.kind == DefectKind::kMisplaced) {
    warn("electrode ", line.numbers[defect.electrode], " seems to be misplaced by ", shortNumber(std::abs(defect.size)),
         " m: its readings put it at distance ", metresText(inverted.summary.electrodes[defect.electrode].x), " ± ",
         shortNumber(defect.uncertainty), " m, and not at ", metresText(line.survey.electrodes[defect.electrode].x),
         " m. A boulder or a pipe beside it would look the same");
  } else if (defect.kind == DefectKind::kPoorContact) {
    warn("electrode ", line.numbers[defect.electrode], " seems to be in poor contact: ", count, " of its ", defect.size,
         " readings fail, against ", std::lround(100 * defect.uncertainty),
         " % of the others. A leaking take-out, or metal beside it, would look the same");
  } else if (defect.kind == DefectKind::kSignalEnds) {
    warn("the signal ends at an offset of about ", shortNumber(defect.size), " m: ", count, " of the ",
         defect.uncertainty,
         " readings from there on are mostly noise, so the deep part of the section is weak. More current, or longer "
         "dipoles, would reach farther");
  }
  if (defect.kind != DefectKind::kSwapped && defect.kind != DefectKind::kMisplaced) return;
  if (mended)
    warn(
        "the section was fitted with the electrodes at the places that the readings give them, which "
        "OUTPUT_ELECTRODES holds. Turn MEND_ELECTRODES off to keep the places that you gave");
  else
    warn(
        "the section was fitted with the electrodes where you put them, and may show false bodies there; "
        "OUTPUT_ELECTRODES holds the places that the readings give them");
}

}  // namespace

bool isDoubtedNote(const QString& note) {
  const QString mark = "flagged: ";
  const QStringList causes = note.mid(mark.size()).split("; ");
  return note.startsWith(mark) && std::ranges::all_of(causes, [](const QString& cause) {
           return cause.startsWith("sign") || cause.startsWith("bad electrode");
         });
}

std::vector<QString> blamesOf(const InvertedLine& inverted) {
  std::vector<QString> blames(inverted.summary.readings.size());
  for (const Defect& defect : inverted.summary.defects) {
    const QString blame = blameFor(inverted.line, defect);
    for (const std::size_t i : defect.readings) blames[i] += blames[i].isEmpty() ? blame : "; " + blame;
  }
  return blames;
}

void announceDefects(Notes& notes, const InvertedLine& inverted, bool mended) {
  for (const Defect& defect : inverted.summary.defects) announceDefect(notes, inverted, defect, mended);
}

void reportDefects(Report& report, const InvertedLine& inverted) {
  constexpr std::size_t kMostListed = 200;
  const std::vector<QString> blames = blamesOf(inverted);
  const std::vector<FittedReading>& readings = inverted.summary.readings;
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < blames.size(); ++i) {
    if (!blames[i].isEmpty()) order.push_back(i);
  }
  if (order.empty()) return;
  report.addHeading(QObject::tr("Readings to blame"));
  report.addText(QObject::tr("%1 readings are spoilt by a fault. The worst are listed here, and the field blame of the "
                             "fitted readings marks them all.")
                     .arg(order.size()));
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) {
    return std::fmax(std::abs(readings[i].logMisfit) / readings[i].spread, 0);
  });
  order.resize(std::min(order.size(), kMostListed));
  std::vector<QStringList> rows;
  for (const std::size_t i : order) {
    QStringList& row = rows.emplace_back(QStringList{QString::number(inverted.line.rows[i] + 1)});
    for (const int index : inverted.line.survey.readings[i].electrodes())
      row << (index == kAtInfinity ? QString("∞") : QString::number(inverted.line.numbers[index]));
    row << shortNumber(-100 * std::expm1(-readings[i].logMisfit) * (std::isinf(readings[i].logMisfit) ? kNoValue : 1))
        << shortNumber(readings[i].weight) << blames[i];
  }
  report.addTable(
      {QObject::tr("Row"), "A", "B", "M", "N", QObject::tr("Misfit (%)"), QObject::tr("Weight"), QObject::tr("Cause")},
      rows);
}

OutputLayer correctedElectrodes(const std::vector<InvertedLine>& lines, bool hasElevation) {
  std::vector<SurveyLine> mended;
  std::vector<double> moves;
  std::vector<QString> defects;
  for (const InvertedLine& inverted : lines) {
    const std::vector<Electrode>& found = inverted.summary.electrodes;
    mended.emplace_back(inverted.line).survey.electrodes = found;
    const std::size_t first = defects.size();
    defects.resize(first + found.size());
    for (std::size_t i = 0; i < found.size(); ++i) moves.push_back(found[i].x - inverted.line.survey.electrodes[i].x);
    for (const Defect& defect : inverted.summary.defects) {
      for (const int index : {defect.electrode, defect.other}) {
        if (index != kAtInfinity) defects[first + index] = blameFor(inverted.line, defect);
      }
    }
  }
  OutputLayer layer = electrodeLayer(mended, hasElevation);
  layer.setNumbers("moved", std::move(moves));
  layer.setTexts("fault", std::move(defects));
  return layer;
}

}  // namespace geoelectric
