// Geosoft IP files: a title, a line of settings such as LINE:100N ARRAY:DPDP, and a table.
#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "providers/formats/readers/geosoft_header.h"
#include "providers/formats/readers/headed_table.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/value_columns.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// What a file's coordinates are: stations along a line that runs east or north, or places in plan.
enum class GeosoftAxes : std::uint8_t { AlongX, AlongY, InPlan };

GeosoftAxes geosoftAxes(const Table& table, const GeosoftText& file) {
  const auto placesA = [&](char axis) {
    return std::ranges::any_of(table.headings(), [axis](const Heading& heading) {
      return geosoftElectrode(heading.name) == 0 && heading.name[2] == axis;
    });
  };
  if (!placesA('y')) return GeosoftAxes::AlongX;
  if (!placesA('x')) return GeosoftAxes::AlongY;
  if (file.lines.size() > 1) return GeosoftAxes::InPlan;
  // Some writers fill y with the number in the line's name.
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.headings().size(); ++column) {
    const std::string& name = table.headings()[column].name;
    if (geosoftElectrode(name) < 4 && name[2] == 'y') columns.push_back(column);
  }
  const double number = std::abs(file.lines.begin()->second.coordinate());
  const auto isOnLine = [&](double value) { return std::isnan(value) || std::abs(value) == number; };
  return std::ranges::all_of(table.numbers(columns),
                             [&](const std::vector<double>& values) { return std::ranges::all_of(values, isOnLine); })
             ? GeosoftAxes::AlongX
             : GeosoftAxes::InPlan;
}

std::vector<Heading> geosoftHeadings(const Table& table, const GeosoftLine& settings, GeosoftAxes axes) {
  std::vector<Heading> headings = table.headings();
  const auto isChargeability = [](const Heading& own) { return isListedWord(own.name, "m mx ip ipavg"); };
  const bool hasChargeability = std::ranges::any_of(headings, isChargeability);
  for (Heading& heading : headings) {
    const std::string& name = heading.name;
    const auto as = [&](Quantity quantity, const char* unit) {
      heading.quantity = quantity;
      if (heading.unit.empty()) heading.unit = unit;
    };
    if (const std::size_t role = geosoftElectrode(name); role < 4) {
      const bool isDistance = name[2] == (axes == GeosoftAxes::AlongY ? 'y' : 'x');
      const Quantity forA = isDistance ? Quantity::Ax : name[2] == 'z' ? Quantity::Az : Quantity::Ay;
      as(forA == Quantity::Ay && axes != GeosoftAxes::InPlan ? Quantity::Unknown : ofElectrode(forA, role),
         settings.unitName.c_str());
    } else if (isChargeability(heading)) {
      as(Quantity::Ip, "mV/V");
    } else if ((heading.quantity == Quantity::Ip && hasChargeability) ||
               (heading.quantity >= Quantity::A && heading.quantity <= Quantity::N)) {
      heading.quantity = Quantity::Unknown;
    }
    if (isListedWord(name, "res rho resmeas")) as(Quantity::Resistivity, settings.inOhmFeet ? "Ohm.ft" : "");
    if (name == "i") as(Quantity::Current, "A");
    if (name == "vp") as(Quantity::Voltage, "mV");
  }
  return headings;
}

/// Where the settings put a remote electrode, beside the stations of its line. x is kNoValue if it is at infinity.
PlanPoint geosoftRemote(FileSurvey& survey, const GeosoftLine& line, std::size_t role, GeosoftAxes axes) {
  const auto [x, y] = line.places[role];
  const auto isFar = [](double value) {
    return std::abs(value) == 99999 || std::abs(value) == 999999 || isRemoteCoordinate(value);
  };
  if ((std::isnan(x) && std::isnan(y)) || isFar(x) || isFar(y)) return {kNoValue, kNoValue};
  // The offset of a line is to its left.
  const PlanPoint place = axes == GeosoftAxes::InPlan   ? PlanPoint{x, y}
                          : axes == GeosoftAxes::AlongX ? PlanPoint{x, y - line.coordinate()}
                                                        : PlanPoint{y, line.coordinate() - x};
  if (std::isnan(place.x + place.y)) {
    survey.warn(
        msg::tr("line %1: the settings place the remote electrode %2, but that takes both of its coordinates and a "
                "number in LINE:, as in LINE:500N. It is taken to be at infinity; complete the settings if it was near",
                inQuotes(line.name), "ABMN"[role])
            .as(ReadIssue::RemoteAtInfinity));
    return {kNoValue, kNoValue};
  }
  return {line.unit * place.x, line.unit * place.y};
}

/// The rows have "*" for an electrode that the settings place.
void placeGeosoftRemotes(FileSurvey& survey, const Table& table, const GeosoftText& file, GeosoftAxes axes) {
  constexpr std::array kRoles{&Quadrupole::a, &Quadrupole::b, &Quadrupole::m, &Quadrupole::n};
  const std::size_t inRows = survey.electrodes.size();
  std::map<std::pair<const GeosoftLine*, std::size_t>, int> indices;
  for (std::size_t row = 0; row < table.size(); ++row) {
    for (std::size_t role = 0; role < 4; ++role) {
      int& index = survey.readings[row].*kRoles[role];
      if (index != kAtInfinity) continue;
      const GeosoftLine& line = file.settingsAt(table.lineOf(row));
      const auto [entry, isNew] = indices.try_emplace({&line, role}, kAtInfinity);
      if (const PlanPoint place = isNew ? geosoftRemote(survey, line, role, axes) : PlanPoint{kNoValue, kNoValue};
          !std::isnan(place.x)) {
        entry->second = static_cast<int>(survey.electrodes.size());
        // The settings give no elevation, so it gets that of the electrode that it is paired with.
        const int partner = survey.readings[row].*kRoles[role ^ 1U];
        survey.electrodes.push_back(
            {place.x, place.y, partner == kAtInfinity ? kNoValue : survey.electrodes[partner].z, true});
        survey.remark(
            msg::tr("the settings put the remote electrode %1 at (%2, %3) m", ("ABMN"[role]), place.x, place.y));
      }
      index = entry->second;
    }
  }
  if (survey.electrodes.size() == inRows) return;
  const Agreement exact = agreementWithPlaces(survey);
  survey.kIgnoresRemotes = true;
  survey.kIgnoresRemotes = agreementWithPlaces(survey).agreeing > exact.agreeing;
}

/// The first run of columns such as IP0, IP1 … or M1, M2 …
std::vector<std::size_t> geosoftWindowColumns(const Table& table) {
  std::vector<std::size_t> columns;
  double last = -1;
  for (std::size_t column = 0; column < table.headings().size(); ++column) {
    const std::string& name = table.headings()[column].name;
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    const std::optional<double> number = parseNumber(std::string_view{name}.substr(digits));
    if (!number || !isListedWord(name.substr(0, digits), "ip m ch chan")) continue;
    if (columns.empty() ? *number > 1 : *number != last + 1) break;
    columns.push_back(column);
    last = *number;
  }
  return columns;
}

void addGeosoftWindows(FileSurvey& survey, const Table& table, const GeosoftText& file) {
  const std::vector<std::size_t> columns = geosoftWindowColumns(table);
  if (columns.empty()) return;
  const GeosoftLine& first = file.lines.begin()->second;
  // Beside a phase, the windows would be in another unit than ip.
  if (first.hasFrequencies || survey.ipUnit == "mrad")
    return survey.warn(
        msg::tr("the %1 numbered columns from %2 on are not read as IP windows, as the file has frequencies or a "
                "phase; they are kept as fields",
                columns.size(), inQuotes(table.headings()[columns[0]].text)));
  std::vector<std::vector<double>> values = table.numbers(columns);
  if (first.times.size() < 2) {
    if (!survey.find(Column::Ip) && columns.size() > 1)
      survey.warn(
          msg::tr("the settings give no lengths after T=, so ip is the plain mean of the windows, which is too high if "
                  "the early ones are shorter; add the delay and their lengths, as in T=40,20,20,40")
              .as(ReadIssue::NoWindowLengths));
    return addIpWindows(survey, {.values = std::move(values)});
  }
  // No decay is over within one cycle of the mains, so such times are not in ms.
  const double unit = std::accumulate(first.times.begin(), first.times.end(), 0.0) < 16 ? 1000 : 1;
  if (unit != 1) survey.remark(msg::tr("the times after T= are too short for ms, and are taken as seconds"));
  IpWindows windows{.values = std::move(values), .delay = unit * first.times.front()};
  for (std::size_t i = 1; i < first.times.size(); ++i) windows.lengths.push_back(unit * first.times[i]);
  if (std::ranges::any_of(file.lines, [&](const auto& entry) { return entry.second.times != first.times; }))
    survey.warn(
        msg::tr("the lines have different times after T=, and those of the first are used for all; save each timing in "
                "a file of its own"));
  addIpWindows(survey, std::move(windows));
}

void divideIntoLines(FileSurvey& survey, const Table& table, const GeosoftText& file) {
  const std::optional<std::size_t> column = table.find(Quantity::Line);
  if (!column && file.lines.size() < 2) return;
  std::map<std::string, std::size_t> parts;
  for (std::size_t row = 0; row < table.size(); ++row) {
    std::string name = file.settingsAt(table.lineOf(row)).name;
    if (column && *column < table.cells(row).size()) name = table.cells(row)[*column];
    const auto [part, isNew] = parts.try_emplace(name, survey.parts.size());
    if (isNew) survey.parts.push_back({name});
    survey.parts[part->second].rows.push_back(row);
  }
  if (survey.parts.size() == 1) survey.parts.clear();
}

/// A processor rejects a reading by blanking its resistivity, and leaves its current and voltage.
void markRejectedByBlank(FileSurvey& survey) {
  const std::vector<double>* rhoa = survey.find(Column::Rhoa);
  if (!rhoa || std::ranges::none_of(*rhoa, [](double value) { return std::isfinite(value); })) return;
  for (std::size_t row = 0; row < rhoa->size(); ++row) {
    if (std::isnan((*rhoa)[row])) survey.failures.try_emplace(row, Reason::BlankResistivity);
  }
}

FileSurvey readGeosoft(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "Geosoft IP"};
  const GeosoftText file(text);
  const GeosoftLine& settings = file.lines.begin()->second;
  for (const auto& [number, line] : file.lines) {
    if (line.unit != settings.unit || line.inOhmFeet != settings.inOhmFeet)
      throw InputError(msg::tr(
          "line %1: the units differ from those of the first survey line; save it in a file of its own", number));
  }
  const Table table(file.table, options.decimalMark);
  const GeosoftAxes axes = geosoftAxes(table, file);
  std::vector<Heading> headings = geosoftHeadings(table, settings, axes);
  const auto has = [&](Quantity quantity) { return std::ranges::count(headings, quantity, &Heading::quantity) > 0; };
  if ((settings.array.ends_with("dp") && !has(Quantity::Nx)) || (settings.array == "dpdp" && !has(Quantity::Bx)))
    throw InputError(msg::tr(
        "line %1: the array has dipoles, but the table has %2; export it with the positions of both ends of each",
        table.lineOf(0), table.describeColumns()));
  addPositionedRows(survey, table, std::move(headings), options);
  survey.hasPoleNotation = true;
  markRejectedByBlank(survey);
  if (axes == GeosoftAxes::AlongY) survey.remark(msg::tr("the line runs north, so its y is the distance along it"));
  placeGeosoftRemotes(survey, table, file, axes);
  if (survey.ipUnit.empty()) survey.ipUnit = "mV/V";
  const bool hasOwnIp = survey.find(Column::Ip) != nullptr;
  addGeosoftWindows(survey, table, file);
  // The flags found no ip to reject when the rows were read.
  if (!hasOwnIp && survey.find(Column::Ip)) applyRowFlags(survey, {.rejectedIp = readRowFlags(table).rejectedIp});
  for (const std::string& key : file.unknownKeys) survey.remark(msg::tr("the setting %1 is not used", inQuotes(key)));
  divideIntoLines(survey, table, file);
  return survey;
}

bool isGeosoft(const FileStart& start) {
  std::string_view rest = start.head;
  bool hasSettings = false;
  for (int i = 0; i < 14 && !rest.empty(); ++i) {
    const std::string_view line = takeLine(rest);
    const auto namesA = [](std::string_view word) { return geosoftElectrode(word) == 0; };
    if (hasSettings && std::ranges::any_of(splitWords(line, " \t,;|\"(/"), namesA)) return true;
    hasSettings = hasSettings || holdsGeosoftSettings(line);
  }
  return false;
}

}  // namespace

SurveyReader formatGeosoft() {
  return {"Geosoft IP", readGeosoft, isGeosoft};
}

}  // namespace geoelectric
