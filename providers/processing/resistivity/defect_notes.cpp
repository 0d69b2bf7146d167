#include "providers/processing/resistivity/defect_notes.h"

#include <QObject>
#include <algorithm>
#include <cmath>

#include "providers/layers/electrodes.h"

namespace geoelectric {
namespace {

using DefectKind = Defect::Kind;

Message diagnosisOf(const SurveyLine& line, const Defect& defect) {
  switch (defect.kind) {
    case DefectKind::kSwapped:
      return msg::tr("electrodes %1 and %2 are swapped", line.numbers[defect.electrode], line.numbers[defect.other]);
    case DefectKind::kMisplaced:
      return msg::tr("electrode %1 is misplaced", line.numbers[defect.electrode]);
    case DefectKind::kPoorContact:
      return msg::tr("electrode %1 is in poor contact", line.numbers[defect.electrode]);
    case DefectKind::kSignalEnds:
      return msg::tr("beyond the end of the signal");
    case DefectKind::kWeakSignal:
      return msg::tr("weak signal");
    case DefectKind::kOutliers:
      break;
  }
  return msg::tr("outlier");
}

/// To a millimetre, on a line of any length.
QString metresText(double value) {
  return QString::number(std::round(1000 * value) / 1000, 'g', 9);
}

void announceDefect(Notes& notes, const InvertedLine& inverted, const Defect& defect, bool corrected) {
  const SurveyLine& line = inverted.line;
  const std::size_t count = defect.readings.size();
  const auto warn = [&](const Message& text) { notes.warn(aboutLine(line.name, text.as(defect.kind))); };
  if (defect.kind == DefectKind::kSwapped) {
    warn(msg::tr("electrodes %1 and %2 seem to be swapped: their %3 readings fit once they change places",
                 line.numbers[defect.electrode], line.numbers[defect.other], count));
  } else if (defect.kind == DefectKind::kMisplaced) {
    warn(
        msg::tr("electrode %1 seems to be misplaced by %2 m: its readings put it at distance %3 ± %4 m, and not at %5 "
                "m. A boulder or a pipe beside it would look the same",
                line.numbers[defect.electrode], shortNumber(std::abs(defect.size)),
                metresText(inverted.summary.electrodes[defect.electrode].x), shortNumber(defect.uncertainty),
                metresText(line.survey.electrodes[defect.electrode].x)));
  } else if (defect.kind == DefectKind::kPoorContact) {
    warn(
        msg::tr("electrode %1 seems to be in poor contact: %2 of its %3 readings fail, against %4 % of the others. A "
                "leaking take-out, or metal beside it, would look the same",
                line.numbers[defect.electrode], count, defect.among, std::lround(100 * defect.usualShare)));
  } else if (defect.kind == DefectKind::kSignalEnds) {
    warn(
        msg::tr("the signal ends at an offset of about %1 m: %2 of the %3 readings from there on are mostly noise, so "
                "the deep part of the section is weak. More current, or longer dipoles, would reach farther",
                shortNumber(defect.size), count, defect.among));
  }
  if (defect.kind != DefectKind::kSwapped && defect.kind != DefectKind::kMisplaced) return;
  if (corrected)
    warn(
        msg::tr("the section was fitted with the electrodes at the places that the readings give them, which "
                "OUTPUT_ELECTRODES holds. Turn MEND_ELECTRODES off to keep the places that you gave"));
  else
    warn(
        msg::tr("the section was fitted with the electrodes where you put them, and may show false bodies there; "
                "OUTPUT_ELECTRODES holds the places that the readings give them"));
}

}  // namespace

std::vector<Message> diagnosesOf(const InvertedLine& inverted) {
  std::vector<Message> diagnoses(inverted.summary.readings.size());
  for (const Defect& defect : inverted.summary.defects) {
    for (const std::size_t i : defect.readings) diagnoses[i] = diagnoses[i].then(diagnosisOf(inverted.line, defect));
  }
  return diagnoses;
}

void announceDefects(Notes& notes, const InvertedLine& inverted, bool corrected) {
  for (const Defect& defect : inverted.summary.defects) announceDefect(notes, inverted, defect, corrected);
}

void reportDefects(Report& report, const InvertedLine& inverted) {
  constexpr std::size_t kMostListed = 200;
  const std::vector<Message> diagnoses = diagnosesOf(inverted);
  const std::vector<FittedReading>& readings = inverted.summary.readings;
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < diagnoses.size(); ++i) {
    if (!diagnoses[i].empty()) order.push_back(i);
  }
  if (order.empty()) return;
  report.addHeading(QObject::tr("Readings to blame"));
  report.addText(
      QObject::tr("%1 readings are spoilt by a defect. The worst are listed here, and the field blame of the "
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
        << shortNumber(readings[i].weight) << translated(diagnoses[i]);
  }
  report.addTable(
      {QObject::tr("Row"), "A", "B", "M", "N", QObject::tr("Misfit (%)"), QObject::tr("Weight"), QObject::tr("Cause")},
      rows);
}

OutputLayer correctedElectrodes(const std::vector<InvertedLine>& lines, bool hasElevation) {
  std::vector<SurveyLine> corrected;
  std::vector<double> moves;
  std::vector<QString> defects;
  for (const InvertedLine& inverted : lines) {
    const std::vector<Electrode>& found = inverted.summary.electrodes;
    corrected.emplace_back(inverted.line).survey.electrodes = found;
    const std::size_t first = defects.size();
    defects.resize(first + found.size());
    for (std::size_t i = 0; i < found.size(); ++i) moves.push_back(found[i].x - inverted.line.survey.electrodes[i].x);
    for (const Defect& defect : inverted.summary.defects) {
      for (const int index : {defect.electrode, defect.other}) {
        if (index != kAtInfinity) defects[first + index] = inEnglish(diagnosisOf(inverted.line, defect));
      }
    }
  }
  OutputLayer layer = electrodeLayer(corrected, hasElevation);
  layer.setNumbers("moved", std::move(moves));
  layer.setTexts("fault", std::move(defects));
  return layer;
}

}  // namespace geoelectric
