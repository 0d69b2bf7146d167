// The observations of UBC-GIF's DCIP2D and DCIP3D.
#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <utility>

#include "algorithms/core/limits.h"
#include "algorithms/core/statistics.h"
#include "providers/formats/readers/counted_rows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {
namespace {

constexpr const char* kUbc3dName = "UBC DCIP3D";

/// A DC or IP file: they share one layout.
struct UbcFile {
  FileSurvey survey{.format = "UBC DCIP2D", .hasPoleNotation = true, .errorBasis = ErrorBasis::Resistance};
  std::vector<double> values;
  std::vector<double> deviations;
  int ipType = 0;
};

/// The coordinates that a file gives for each electrode.
struct UbcAxes {
  bool hasY = false;
  bool hasZ = false;

  std::size_t size() const { return 1 + (hasY ? 1 : 0) + (hasZ ? 1 : 0); }
};

/// Whether the text is in blocks of a source and its readings, with x and y, or x, y and z. A line's general layout has
/// as many columns as the first kind, but a count of sources or COMMON_CURRENT above them.
bool isUbc3d(std::string_view text) {
  LineReader reader(text, "!#", DecimalMark::Detect);
  bool isHeadedAsLine = false;
  while (reader.next() && reader.lineNumber() < 60 && leadingNumbers(reader) < 5)
    isHeadedAsLine = isHeadedAsLine || reader.isNumber(reader.words()[0]) ||
                     lowerCase(reader.line()).find("common_current") != std::string::npos;
  const std::size_t width = reader.words().size();
  if (width != 7 && (width != 5 || isHeadedAsLine)) return false;
  // Any table may start with a whole number, so it takes a wider row, or a whole number just where one is due.
  bool hasFraction = false;
  for (int blocks = 0; blocks < 3; ++blocks) {
    if (reader.words().size() != width || leadingNumbers(reader) != width) return false;
    const double count = reader.number(width - 1, {});
    if (count < 0 || count > kMostReadings || count != std::floor(count)) return false;
    for (int i = 0; i < count; ++i) {
      if (!reader.next() || reader.words().size() < width || reader.words().size() > width + 1) return false;
      if (reader.words().size() > width) return true;
      const double value = parseNumber(reader.words().back(), DecimalMark::Detect).value_or(0);
      hasFraction = hasFraction || value != std::floor(value);
    }
    if (!reader.next()) return hasFraction && (blocks > 0 || width == 7);
  }
  return hasFraction;
}

/// Two electrodes from word `first` on. Equal positions are a pole.
std::pair<int, int> ubcDipole(const LineReader& reader, ElectrodeIndex& index, std::size_t first, UbcAxes axes) {
  const auto at = [&](std::size_t word) {
    const double x = reader.number(word, msg::tr("a position"));
    const double y = axes.hasY ? reader.number(word + 1, msg::tr("a position")) : 0;
    return index.at(isRemoteCoordinate(x) || isRemoteCoordinate(y) ? kNoValue : x, y,
                    axes.hasZ ? reader.number(word + axes.size() - 1, msg::tr("an elevation")) : kNoValue);
  };
  const int one = at(first);
  const int other = at(first + axes.size());
  return {one, other == one ? kAtInfinity : other};
}

void addUbcRow(UbcFile& file, const LineReader& reader, ElectrodeIndex& index, std::pair<int, int> source,
               std::size_t first, UbcAxes axes) {
  const std::size_t value = first + 2 * axes.size();
  const bool hasDeviation = file.values.empty() ? reader.words().size() > value + 1 : !file.deviations.empty();
  reader.requireWords(value + (hasDeviation ? 2 : 1), value + (hasDeviation ? 2 : 1), msg::tr("the reading"));
  requireWithin(static_cast<double>(file.values.size()) + 1, kMostReadings, msg::tr("or more readings"),
                msg::tr("split the file"));
  const auto [m, n] = ubcDipole(reader, index, first, axes);
  file.survey.readings.push_back({source.first, source.second, m, n});
  file.values.push_back(reader.measurement(value, msg::tr("the value")));
  if (hasDeviation) file.deviations.push_back(reader.measurement(value + 1, msg::tr("the standard deviation")));
}

UbcFile parseUbc(std::string_view text, bool is3d, const ReadOptions& options) {
  UbcFile file;
  if (is3d) file.survey.format = kUbc3dName;
  ElectrodeIndex index(file.survey);
  LineReader reader(text, "!#", options.decimalMark, options.progress);
  bool inBlocks = is3d;
  int sources = 0;
  // The header ends at the first row of positions.
  for (reader.expect(msg::tr("the readings"));; reader.expect(msg::tr("the readings"))) {
    const std::string line = lowerCase(reader.line());
    const std::size_t words = reader.words().size();
    if (line.find("iptype") != std::string::npos) file.ipType = line.find('2') != std::string::npos ? 2 : 1;
    inBlocks = inBlocks || line.find("common_current") != std::string::npos;
    if (!std::ranges::all_of(reader.words(), [&](std::string_view word) { return reader.isNumber(word); }) &&
        (!reader.isNumber(reader.words()[0]) || (sources == 0 && reader.lineNumber() == 1)))
      continue;
    if (sources > 0 || (words != 1 && (words != 3 || inBlocks))) break;
    sources = reader.integer(0, msg::tr("the number of sources"), 1, kMostReadings);
    inBlocks = true;
  }
  int found = 0;
  UbcAxes axes;
  for (bool more = true; more; more = reader.next(), ++found) {
    if (!inBlocks) {
      addUbcRow(file, reader, index, ubcDipole(reader, index, 0, {}), 2, {});
      continue;
    }
    const std::size_t width = reader.words().size();
    if (width == 7 && !is3d && found == 0) reader.fail(msg::tr("this is a 3D layout; set FORMAT to %1", kUbc3dName));
    if (found == 0) axes = {.hasY = is3d, .hasZ = width == (is3d ? 7U : 5U)};
    const std::size_t size = axes.size();
    reader.requireWords(2 * size + 1, 2 * size + 1, msg::tr("the source"));
    const std::pair<int, int> source = ubcDipole(reader, index, 0, axes);
    for (int count = reader.integer(2 * size, msg::tr("the source's number of readings"), 0, kMostReadings); count > 0;
         --count) {
      reader.expect(msg::tr("a reading"));
      addUbcRow(file, reader, index, source, 0, axes);
    }
  }
  if (found < sources) reader.expect(msg::tr("source %1 of %2", found + 1, sources));
  sortElectrodes(file.survey);
  return file;
}

/// Potentials fall as the geometric factor grows; chargeabilities do not.
bool looksLikeIp(const UbcFile& file) {
  return falloff(file.values, factorsAt(file.survey, filePlaces(file.survey))) > 0.9 &&
         quantile(file.values, 0.1) > 0 && quantile(file.values, 0.9) < 1000;
}

/// To mV/V. The manual asks for fractions, but files in mV/V are common.
double chargeabilityUnit(const UbcFile& file, FileSurvey& survey) {
  const bool fractions = std::max(quantile(file.values, 1), -quantile(file.values, 0)) < 1;
  survey.ipUnit = "mV/V";
  survey.remark(fractions
                    ? msg::tr("the chargeabilities are all below 1, and are taken as fractions and turned into mV/V")
                    : msg::tr("the chargeabilities exceed 1, and are taken as mV/V"));
  return fractions ? 1000 : 1;
}

/// The x and y of A, B, M and N, in millimetres.
using UbcPlaces = std::array<std::pair<double, double>, 4>;

/// A reading's places, whatever the order within each dipole, and the sign that this order gives.
std::pair<UbcPlaces, double> positionKey(const FileSurvey& survey, const Quadrupole& reading) {
  UbcPlaces key{};
  std::ranges::transform(reading.electrodes(), key.begin(), [&](int index) {
    if (index == kAtInfinity) return std::pair(kInfinity, kInfinity);
    return std::pair(std::round(1000 * survey.electrodes[index].x), std::round(1000 * survey.electrodes[index].y));
  });
  const double sign = (key[0] > key[1]) == (key[2] > key[3]) ? 1 : -1;
  return {{std::min(key[0], key[1]), std::max(key[0], key[1]), std::min(key[2], key[3]), std::max(key[2], key[3])},
          sign};
}

FileSurvey readUbc(std::string_view text, bool is3d, const ReadOptions& options) {
  UbcFile file = parseUbc(text, is3d, options);
  FileSurvey& survey = file.survey;
  if (file.ipType == 2)
    throw InputError(
        msg::tr("this file holds secondary potentials; give the DC file as INPUT, and this one as IP_FILE"));
  if (file.ipType == 1 || looksLikeIp(file)) {
    addUbcIp(survey, text, options);
    survey.warn(
        msg::tr("the values do not fall off as potentials do, so they are read as chargeabilities; give the DC file as "
                "INPUT, and this one as IP_FILE"));
    return std::move(survey);
  }
  if (!file.deviations.empty()) survey.column(Column::Error) = std::move(file.deviations);
  survey.column(Column::Resistance) = std::move(file.values);
  return std::move(survey);
}

}  // namespace

void addUbcIp(FileSurvey& survey, std::string_view text, const ReadOptions& options) {
  const UbcFile file = parseUbc(text, survey.format == kUbc3dName || isUbc3d(text), options);
  std::map<UbcPlaces, std::deque<std::size_t>> waiting;
  for (std::size_t i = 0; i < survey.readings.size(); ++i)
    waiting[positionKey(survey, survey.readings[i]).first].push_back(i);
  const double unit = file.ipType == 2 ? 1000 : chargeabilityUnit(file, survey);
  survey.ipUnit = "mV/V";
  std::size_t matched = 0;
  for (std::size_t i = 0; i < file.values.size(); ++i) {
    const auto [key, sign] = positionKey(file.survey, file.survey.readings[i]);
    std::deque<std::size_t>& rows = waiting[key];
    if (rows.empty()) continue;
    const std::size_t row = rows.front();
    rows.pop_front();
    const double factor = file.ipType == 2 ? unit * sign * positionKey(survey, survey.readings[row]).second /
                                                 survey.column(Column::Resistance)[row]
                                           : unit;
    survey.column(Column::Ip)[row] = file.values[i] * factor;
    if (!file.deviations.empty()) survey.column(Column::IpError)[row] = std::abs(file.deviations[i] * factor);
    ++matched;
  }
  if (matched == 0)
    throw InputError(
        msg::tr("none of its readings has the positions of one in INPUT; choose the IP file of the same line"));
  if (matched < file.values.size())
    survey.warn(msg::tr("%1 IP reading(s) have no DC reading at the same positions, and are left out",
                        file.values.size() - matched));
  if (matched < survey.readings.size())
    survey.warn(msg::tr("%1 reading(s) have no IP value in the IP file", survey.readings.size() - matched));
}

SurveyReader formatUbc() {
  return {"UBC DCIP2D",
          [](std::string_view text, const ReadOptions& options) { return readUbc(text, false, options); }};
}

SurveyReader formatUbc3d() {
  return {kUbc3dName, [](std::string_view text, const ReadOptions& options) { return readUbc(text, true, options); },
          [](const FileStart& start) { return isUbc3d(start.head); }};
}

}  // namespace geoelectric
