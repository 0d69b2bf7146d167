#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/counted_rows.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/numbering.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/line_reader.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

bool isDepthHeading(const Heading& heading) {
  const std::string name = lowerCase(heading.text.substr(0, heading.text.find_first_of("/([ ")));
  return name == "d" || name == "depth" || heading.quantity == Quantity::Buried;
}

/// Drops the words beyond the last column, if they are a remark and not the names of columns that the rows lack.
void dropRemark(std::vector<Heading>& headings, std::size_t width, Quantity wanted) {
  if (headings.size() <= width) return;
  const auto isName = [wanted](const Heading& heading) {
    const Quantity quantity = heading.quantity;
    return wanted == Quantity::X ? quantity == Quantity::X || quantity == Quantity::Y ||
                                       quantity == Quantity::Elevation || isDepthHeading(heading)
                                 : (quantity >= Quantity::A && quantity <= Quantity::Valid && heading.name != "in");
  };
  const auto leading = static_cast<std::size_t>(std::ranges::find_if_not(headings, isName) - headings.begin());
  if (leading <= width && leading >= std::min<std::size_t>(width, 4)) headings.resize(width);
}

/// The headings in the comment above the reader's line that names `wanted`; `standard` where there is none.
std::vector<Heading> unifiedHeadings(const LineReader& reader, Quantity wanted, std::string_view standard) {
  std::vector<std::string_view> candidates = reader.commentsAbove();
  candidates.push_back(standard);
  std::vector<Heading> headings;
  for (const std::string_view candidate : candidates) {
    headings.clear();
    for (const std::string_view word : splitWords(candidate.substr(0, candidate.find('#')), " \t,;\"")) {
      const bool isUnit =
          !headings.empty() && ((word.starts_with('(') && word.ends_with(')')) || word.starts_with('['));
      if (isUnit && headings.back().unit.empty()) {
        headings.back() = parseHeading(headings.back().text + ' ' + std::string(word));
      } else {
        headings.push_back(parseHeading(word));
      }
    }
    dropRemark(headings, reader.words().size(), wanted);
    const bool namesIt = std::ranges::find(headings, wanted, &Heading::quantity) != headings.end();
    const bool isProse =
        std::ranges::count(headings, Quantity::Unknown, &Heading::quantity) * 2 > std::ssize(headings) &&
        headings.size() != reader.words().size();
    if (namesIt && !isProse) break;
  }
  return headings;
}

std::vector<Electrode> readUnifiedPoints(LineReader& reader, int count, const Message& what) {
  std::vector<Electrode> points;
  std::vector<Heading> headings;
  for (int i = 0; i < count; ++i) {
    reader.expect(msg::tr("%1 %2 of %3", what, i + 1, count));
    if (i == 0) {
      headings = unifiedHeadings(reader, Quantity::X,
                                 reader.words().size() == 1   ? "x"
                                 : reader.words().size() == 2 ? "x z"
                                                              : "x y z");
      // With two coordinates, the second is the elevation whatever its name.
      if (headings.size() == 2 && headings[1].quantity == Quantity::Y) headings[1].quantity = Quantity::Elevation;
    }
    reader.requireWords(headings.size(), headings.size(), what);
    Electrode& point = points.emplace_back(Electrode{.z = kNoValue});
    for (std::size_t column = 0; column < headings.size(); ++column) {
      const Quantity quantity = headings[column].quantity;
      if (isDepthHeading(headings[column]) && reader.number(column, msg::tr("a depth")) != 0)
        reader.fail(msg::tr(
            "the column %1 is a depth, so this is a borehole layout; only electrodes on the ground are supported",
            inQuotes(headings[column].text)));
      double* target = quantity == Quantity::X           ? &point.x
                       : quantity == Quantity::Y         ? &point.y
                       : quantity == Quantity::Elevation ? &point.z
                                                         : nullptr;
      if (target)
        *target = reader.number(column, msg::tr("a coordinate")) *
                  unitFactor({headings[column].text, {}, headings[column].unit, Quantity::Distance});
    }
  }
  return points;
}

void readUnifiedReadings(LineReader& reader, int count, FileSurvey& survey, const ReadOptions& options) {
  ElectrodeNumbers rows;
  std::vector<Heading> headings;
  std::vector<std::vector<double>> values;
  for (int i = 0; i < count; ++i) {
    expectCountedReading(reader, i, count);
    if (i == 0) {
      headings = unifiedHeadings(reader, Quantity::A,
                                 reader.words().size() == 4   ? "a b m n"
                                 : reader.words().size() == 5 ? "a b m n rhoa"
                                                              : "a b m n rhoa err");
      values.resize(headings.size());
    }
    reader.requireWords(headings.size(), headings.size(), msg::tr("the reading"));
    std::array<int, 4>& numbers = rows.emplace_back(std::array{-1, -1, -1, -1});
    for (std::size_t column = 0; column < headings.size(); ++column) {
      const Quantity quantity = headings[column].quantity;
      if (quantity < Quantity::A || quantity > Quantity::N) {
        values[column].push_back(reader.measurement(column, msg::tr("a value")));
        continue;
      }
      // pyGIMLi writes -1 for a remote electrode at times.
      const int number = reader.integer(column, msg::tr("an electrode number"), -1, kMostElectrodes);
      if (number > std::ssize(survey.electrodes))
        reader.fail(msg::tr("the reading names the unknown electrode %1, but the file lists only %2; correct the "
                            "reading or the list",
                            number, survey.electrodes.size())
                        .as(ReadIssue::UnknownElectrode));
      numbers[static_cast<std::size_t>(quantity) - static_cast<std::size_t>(Quantity::A)] = number;
    }
  }
  for (std::size_t column = 0; column < headings.size(); ++column) {
    Heading& heading = headings[column];
    // In this format "rho" and "z" are resistances.
    if ((heading.name == "rho" && heading.unit.empty()) || heading.name == "z") heading.quantity = Quantity::Resistance;
    if (std::ranges::any_of(values[column], [](double value) { return std::abs(value) > 0; }))
      addValueColumn(survey, heading, std::move(values[column]), 1, options);
  }
  setNumberedReadings(survey, rows, options.firstNumber);
}

}  // namespace

FileSurvey readUnified(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "unified"};
  LineReader reader(text, "#", options.decimalMark, options.progress);
  reader.expect(msg::tr("the number of electrodes"));
  std::string statedIpUnit;
  for (const std::string_view comment : reader.commentsAbove()) {
    if (trimmed(comment).starts_with("ip unit:")) statedIpUnit = trimmed(trimmed(comment).substr(8));
  }
  for (int titles = 0; titles < 8 && !reader.isNumber(reader.words()[0]); ++titles)
    reader.expect(msg::tr("the number of electrodes"));
  survey.electrodes = readUnifiedPoints(
      reader, reader.integer(0, msg::tr("the number of electrodes"), 2, kMostElectrodes), msg::tr("electrode"));
  const int count = readCountAfterElectrodes(reader);
  readUnifiedReadings(reader, count, survey, options);

  if (reader.next()) {
    if (reader.words().size() > 1 && reader.isNumber(reader.words()[1]))
      reader.fail(msg::tr("more rows follow than the %1 readings that the file announces; correct the count", count)
                      .as(ReadIssue::MoreRows));
    const std::vector<Electrode> points =
        readUnifiedPoints(reader, reader.integer(0, msg::tr("the number of topography points"), 0, kMostReadings),
                          msg::tr("topography point"));
    const bool zIsUnused = std::ranges::none_of(points, [](const Electrode& point) { return std::abs(point.z) > 0; });
    for (const Electrode& point : points) {
      survey.topography.points.push_back({point.x, zIsUnused ? point.y : point.z});
      if (std::isfinite(point.z)) survey.surface.points.push_back({point.x, point.y, point.z});
    }
  }
  adoptIpWindows(survey);
  if (survey.find(ColumnId::ipWindow(1)) && statedIpUnit.empty()) statedIpUnit = "mV/V";
  if (survey.find(Column::Ip) && survey.ipUnit.empty()) {
    survey.ipUnit = statedIpUnit.empty() ? "mrad" : statedIpUnit;
    if (statedIpUnit.empty())
      survey.remark(
          msg::tr("the file gives no IP unit, so the format's default, mrad, is recorded; set IP_UNIT if it is mV/V"));
  }
  return survey;
}

SurveyReader formatUnified() {
  return {"Unified (BERT, pyGIMLi)", readUnified};
}

}  // namespace geoelectric
