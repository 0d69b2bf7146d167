#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {
namespace {

/// The headings in the comment above the reader's line that names `wanted`; `standard` where there is none.
std::vector<Heading> unifiedHeadings(const LineReader& reader, Quantity wanted, std::string_view standard) {
  std::vector<std::string_view> candidates = reader.commentsAbove();
  candidates.push_back(standard);
  std::vector<Heading> headings;
  for (const std::string_view candidate : candidates) {
    headings.clear();
    for (const std::string_view word : splitWords(candidate.substr(0, candidate.find('#')), " \t,;\""))
      headings.push_back(parseHeading(word));
    const bool namesIt = std::ranges::find(headings, wanted, &Heading::quantity) != headings.end();
    const bool isProse =
        std::ranges::count(headings, Quantity::Unknown, &Heading::quantity) * 2 > std::ssize(headings) &&
        headings.size() != reader.words().size();
    if (namesIt && !isProse) break;
  }
  return headings;
}

std::vector<FileElectrode> readUnifiedPoints(LineReader& reader, int count, std::string_view what) {
  std::vector<FileElectrode> points;
  std::vector<Heading> headings;
  for (int i = 0; i < count; ++i) {
    reader.expect(message(what, " ", i + 1, " of ", count));
    if (i == 0) {
      headings = unifiedHeadings(reader, Quantity::X,
                                 reader.words().size() == 1   ? "x"
                                 : reader.words().size() == 2 ? "x z"
                                                              : "x y z");
      // With two coordinates, the second is the elevation whatever its name.
      if (headings.size() == 2 && headings[1].quantity == Quantity::Y) headings[1].quantity = Quantity::Elevation;
    }
    reader.requireWords(headings.size(), headings.size(), what);
    FileElectrode& point = points.emplace_back();
    for (std::size_t column = 0; column < headings.size(); ++column) {
      const Quantity quantity = headings[column].quantity;
      double* target = quantity == Quantity::X           ? &point.x
                       : quantity == Quantity::Y         ? &point.y
                       : quantity == Quantity::Elevation ? &point.z
                                                         : nullptr;
      if (target)
        *target = reader.number(column, "a coordinate") *
                  unitFactor({headings[column].text, {}, headings[column].unit, Quantity::Distance});
    }
  }
  return points;
}

void readUnifiedReadings(LineReader& reader, int count, FileSurvey& survey) {
  std::vector<Heading> headings;
  std::vector<std::vector<double>> values;
  for (int i = 0; i < count; ++i) {
    if (!reader.next()) reader.expect(message("reading ", i + 1, " of ", count));
    if (i == 0) {
      headings = unifiedHeadings(reader, Quantity::A,
                                 reader.words().size() == 4   ? "a b m n"
                                 : reader.words().size() == 5 ? "a b m n rhoa"
                                                              : "a b m n rhoa err");
      values.resize(headings.size());
    }
    reader.requireWords(headings.size(), headings.size(), "the reading");
    std::array<int, 4> numbers{};
    for (std::size_t column = 0; column < headings.size(); ++column) {
      const Quantity quantity = headings[column].quantity;
      if (quantity < Quantity::A || quantity > Quantity::N) {
        values[column].push_back(reader.measurement(column, "a value"));
        continue;
      }
      // pyGIMLi writes -1 for a remote electrode at times.
      const int number = std::max(0, reader.integer(column, "an electrode number", -1, kMostElectrodes));
      if (number > std::ssize(survey.electrodes))
        reader.fail("the reading names the unknown electrode ", number, ", but the file lists only ",
                    survey.electrodes.size(), "; correct the reading or the list");
      numbers[static_cast<std::size_t>(quantity) - static_cast<std::size_t>(Quantity::A)] = number;
    }
    survey.readings.push_back({numbers[0] - 1, numbers[1] - 1, numbers[2] - 1, numbers[3] - 1});
  }
  for (std::size_t column = 0; column < headings.size(); ++column) {
    Heading& heading = headings[column];
    // In this format "rho" and "z" are resistances.
    if (heading.name == "rho" || heading.name == "z") heading.quantity = Quantity::Resistance;
    if (std::ranges::any_of(values[column], [](double value) { return std::abs(value) > 0; }))
      addValueColumn(survey, heading, std::move(values[column]), 1);
  }
}

}  // namespace

FileSurvey readUnified(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "unified"};
  LineReader reader(text, "#", options.decimalMark, options.progress);
  reader.expect("the number of electrodes");
  std::string statedIpUnit;
  for (const std::string_view comment : reader.commentsAbove()) {
    if (trimmed(comment).starts_with("ip unit:")) statedIpUnit = trimmed(trimmed(comment).substr(8));
  }
  for (int titles = 0; titles < 8 && !reader.isNumber(reader.words()[0]); ++titles)
    reader.expect("the number of electrodes");
  survey.electrodes =
      readUnifiedPoints(reader, reader.integer(0, "the number of electrodes", 2, kMostElectrodes), "electrode");
  const int count = reader.nextInteger("the number of readings", 1, kMostReadings);
  if (reader.words().size() > 1 && reader.isNumber(reader.words()[1]))
    reader.fail("the number of readings should stand here; the number of electrodes above is too small");
  readUnifiedReadings(reader, count, survey);

  if (reader.next()) {
    if (reader.words().size() > 1 && reader.isNumber(reader.words()[1]))
      reader.fail("more rows follow than the ", count, " readings that the file announces; correct the count");
    const std::vector<FileElectrode> points = readUnifiedPoints(
        reader, reader.integer(0, "the number of topography points", 0, kMostReadings), "topography point");
    const bool zIsUnused =
        std::ranges::none_of(points, [](const FileElectrode& point) { return std::abs(point.z) > 0; });
    for (const FileElectrode& point : points)
      survey.topography.points.push_back({point.x, zIsUnused ? point.y : point.z});
  }
  if (survey.find("ip") && survey.ipUnit.empty()) {
    survey.ipUnit = statedIpUnit.empty() ? "mrad" : statedIpUnit;
    if (statedIpUnit.empty())
      survey.remark("the file gives no IP unit, so the format's default, mrad, is recorded; set IP_UNIT if it is mV/V");
  }
  return survey;
}

}  // namespace geoelectric
