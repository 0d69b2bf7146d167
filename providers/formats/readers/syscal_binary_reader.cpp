// The files that Prosys downloads from a Syscal (.bin): a header, then a little-endian record for each reading.
#include <algorithm>
#include <array>
#include <bit>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <iomanip>

#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/redundancy.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

constexpr std::size_t kSyscalHeader = 1029;
constexpr std::size_t kSyscalWindows = 20;
/// From version 3 on, a table of Cole-Cole fits follows the header.
constexpr std::size_t kColeTable = std::size_t{64000} * 3 * 4;

std::uint64_t littleEndian(std::string_view bytes, std::size_t at, std::size_t size) {
  std::uint64_t value = 0;
  for (std::size_t i = size; i-- > 0;) value = value << 8U | static_cast<unsigned char>(bytes[at + i]);
  return value;
}

/// One reading. The numbers are offsets in bytes.
struct SyscalRecord {
  static constexpr std::size_t kLeastSize = 248;
  std::string_view bytes;

  double number(std::size_t at) const {
    const auto value = std::bit_cast<float>(static_cast<std::uint32_t>(littleEndian(bytes, at, 4)));
    return std::isfinite(value) ? value : kNoValue;
  }
  /// 1 adds the channel, the place and the contact resistance; 2 also the transmitter's voltage, the batteries and the
  /// temperature; and 3 the time as well.
  std::uint64_t extension() const { return littleEndian(bytes, 2, 2); }
  std::size_t size() const {
    constexpr std::array<std::size_t, 4> kSizes{kLeastSize, 280, 296, 304};
    return extension() < kSizes.size() ? kSizes[extension()] : kLeastSize;
  }
  /// A single-precision 0.1 is not 0.1.
  double coordinate(std::size_t axis, std::size_t electrode) const {
    return std::round(1e4 * number(16 + 16 * axis + 4 * electrode)) / 1e4;
  }

  /// The instrument counts days from 30 December 1899.
  std::string time() const {
    const double days = extension() == 3 ? std::bit_cast<double>(littleEndian(bytes, 296, 8)) : 0;
    if (!(days > 20000 && days < 70000)) return {};
    const auto seconds = std::llround(86400 * (days - 25569));
    const std::chrono::sys_seconds moment{std::chrono::seconds(seconds)};
    const auto day = std::chrono::floor<std::chrono::days>(moment);
    const std::chrono::year_month_day date(day);
    const std::chrono::hh_mm_ss clock(moment - day);
    return concat(static_cast<int>(date.year()), '-', static_cast<unsigned>(date.month()), '-',
                  static_cast<unsigned>(date.day()), ' ', clock.hours().count(), ':', std::setfill('0'), std::setw(2),
                  clock.minutes().count(), ':', std::setw(2), clock.seconds().count());
  }
};

Quadrupole syscalElectrodes(const SyscalRecord& record, std::size_t number, ElectrodeIndex& index) {
  std::array<int, 4> own{};
  for (std::size_t i = 0; i < 4; ++i) {
    const SpacePoint place{record.coordinate(0, i), record.coordinate(1, i), record.coordinate(2, i)};
    if (std::isnan(place.x + place.y + place.z))
      throw InputError(
          msg::tr("record %1: a position is not a number; the file is damaged, so download it again", number));
    own[i] = index.at(std::max(std::abs(place.x), std::abs(place.y)) > 9e6 ? kNoValue : place.x, place.y, place.z);
  }
  return {own[0], own[1], own[2], own[3]};
}

/// `tail` is the number of further bytes that end each record.
void readSyscalRecords(std::string_view bytes, std::size_t tail, FileSurvey& survey, const Progress& progress) {
  constexpr std::array<std::tuple<Column, std::size_t, double>, 6> kValues{{{Column::Rhoa, 76, 1},
                                                                            {Column::StackingError, 84, 0.01},
                                                                            {Column::Ip, 80, 1},
                                                                            {Column::SelfPotential, 64, 1},
                                                                            {Column::Voltage, 68, 1e-3},
                                                                            {Column::Current, 72, 1e-3}}};

  ElectrodeIndex index(survey);
  TimedDecays decays;
  const auto whole = static_cast<double>(bytes.size());
  // A few bytes may close the file.
  while (bytes.size() > 4) {
    const std::size_t row = survey.readings.size();
    if (row % 4096 == 0) progress.set(1 - static_cast<double>(bytes.size()) / whole);
    const SyscalRecord record{bytes};
    if (bytes.size() < SyscalRecord::kLeastSize || bytes.size() < record.size() + tail)
      throw InputError(
          msg::tr("record %1 has only %2 bytes; the file is cut short, so download it again", row + 1, bytes.size())
              .as(ReadIssue::RecordCutShort));
    if (record.extension() > 3)
      throw InputError(
          msg::tr("record %1 is of kind %2, which is not known; the file is damaged or of a newer version. Export it "
                  "as text from Prosys",
                  row + 1, record.extension()));
    survey.addReading(syscalElectrodes(record, row + 1, index));
    for (const auto& [kind, offset, unit] : kValues) survey.column(kind).back() = unit * record.number(offset);
    if (row == 0) survey.date = record.time();
    if (!(std::abs(record.number(72)) > 0)) survey.failures[row] = Reason::NoCurrent;
    std::vector<double> lengths;
    std::vector<double> values;
    for (std::size_t i = 0; i < kSyscalWindows && record.number(88 + 4 * i) > 0; ++i) {
      lengths.push_back(record.number(88 + 4 * i));
      values.push_back(record.number(168 + 4 * i));
    }
    decays.add(values, lengths, record.number(8));
    bytes.remove_prefix(record.size() + tail);
  }
  decays.moveTo(survey);
}

bool isSyscalBinary(std::string_view bytes) {
  const std::string_view start = bytes.substr(0, 64);
  return bytes.size() >= 5 && start.substr(0, 4).find('\0') != std::string_view::npos &&
         (littleEndian(bytes, 1, 3) == 0x800000 || lowerCase(start).find("syscal") != std::string::npos);
}

FileSurvey readSyscalBinary(std::string_view bytes, const ReadOptions& options) {
  if (!isSyscalBinary(bytes))
    throw InputError(msg::tr("this is no binary Syscal file; for an export from Prosys, change FORMAT"));
  const std::uint64_t version = littleEndian(bytes, 0, 4);
  const Message refusal =
      msg::tr("this is a Syscal .bin file of version 0x%1, whose layout is not known; export it as text from Prosys",
              concat(std::hex, version))
          .as(ReadIssue::UnknownVersion);
  const bool hasColeTable = version == 0x80000003 || version == 0x80000004;
  std::size_t start = kSyscalHeader + (hasColeTable ? kColeTable : 0);
  // Version 4 goes on with a folder, and a count of files with the length of each name. Each record refers to two.
  if (version == 0x80000004 && bytes.size() > start + 262) {
    start += 262;
    for (std::uint64_t files = littleEndian(bytes, start - 2, 2); files > 0 && start + 2 < bytes.size(); --files)
      start += 2 + littleEndian(bytes, start, 2);
  }
  if (version != 0x80000002 && (!hasColeTable || bytes.size() <= start)) throw InputError(refusal);
  if (bytes.size() < start)
    throw InputError(msg::tr("the file ends within its header; it is cut short, so download it again"));
  FileSurvey survey{.format = "Syscal binary", .ipUnit = "mV/V"};
  try {
    readSyscalRecords(bytes.substr(start), version == 0x80000004 ? 4 : 0, survey, options.progress);
  } catch (const InputError&) {
    if (hasColeTable) throw InputError(refusal);
    throw;
  }
  sortElectrodes(survey);
  survey.alongGround = lacksElevations(survey);
  // The later layouts are known only from descriptions, so the file has to bear them out.
  if (hasColeTable && !agreementWithPlaces(survey).holdsForMost()) throw InputError(refusal);
  return survey;
}

}  // namespace

SurveyReader formatSyscalBinary() {
  return {.name = "Syscal .bin", .read = readSyscalBinary, .recognisesBytes = isSyscalBinary};
}

}  // namespace geoelectric
