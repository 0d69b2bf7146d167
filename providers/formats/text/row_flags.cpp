#include "providers/formats/text/row_flags.h"

#include <cstdint>
#include <optional>

#include "providers/formats/text/read_issue.h"

namespace geoelectric {
namespace {

/// What a yes means in a column of flags.
enum class FlagSense : std::uint8_t { Keeps, Rejects, Unknown };

constexpr std::string_view kIpFlagNames = "ipqc mxqc maqc ipflag mxflag flagmx ipstatus";

std::optional<FlagSense> flagSenseOf(const std::string& name) {
  if (isListedWord(name, "valid isvalid use used active enabled accepted ok keep include 有效"))
    return FlagSense::Keeps;
  if (isListedWord(name, "invalid reject rejected skip bad exclude excluded ignore disabled deleted 剔除 废点"))
    return FlagSense::Rejects;
  if (isListedWord(name, "status flag qc quality rhoqc resqc rhoflag flagrho 状态 质量") ||
      isListedWord(name, kIpFlagNames))
    return FlagSense::Unknown;
  return std::nullopt;
}

/// Nothing for a flag that is not understood.
std::optional<bool> flagRejects(std::string_view cell, FlagSense sense) {
  const std::string word = lowerCase(cell);
  if (isMissingValue(word) || isListedWord(word, "ok good accept accepted valid pass passed keep 合格 正常"))
    return false;
  if (isListedWord(word, "bad reject rejected invalid fail failed error skip skipped deleted 不合格 废")) return true;
  const std::optional<double> number = parseNumber(word, DecimalMark::Detect);
  const bool isNo = number ? *number == 0 : isListedWord(word, "no n false f 否");
  const bool isYes = number ? *number != 0 : isListedWord(word, "yes y true t x 是");
  if (sense == FlagSense::Unknown || isYes == isNo) return std::nullopt;
  return isYes == (sense == FlagSense::Rejects);
}

}  // namespace

RowFlags readRowFlags(const Table& table) {
  RowFlags flags;
  for (std::size_t column = 0; column < table.headings().size() && flags.columns.size() < 10; ++column) {
    const Heading& heading = table.headings()[column];
    const std::optional<FlagSense> sense = flagSenseOf(heading.name);
    if (!sense) continue;
    flags.columns.push_back(column);
    const std::vector<std::string_view> cells = table.texts(column);
    std::map<std::string_view, std::optional<bool>> meanings;
    std::optional<std::size_t> unknown;
    for (std::size_t row = 0; row < cells.size(); ++row) {
      const auto [meaning, isNew] = meanings.try_emplace(cells[row]);
      if (isNew) meaning->second = flagRejects(cells[row], *sense);
      if (!meaning->second && !unknown) unknown = row;
      if (meaning->second != true) continue;
      if (isListedWord(heading.name, kIpFlagNames))
        flags.rejectedIp.push_back(row);
      else
        flags.rejected.try_emplace(row, "marked not valid in the file");
    }
    // One flag for all tells no row from another.
    if (unknown && meanings.size() > 1)
      flags.warnings.push_back(
          msg::tr("the column %1 has flags such as %2 on line %3, whose meaning is not known, so they are not used; "
                  "write \"reject\" in the rows that are not valid",
                  inQuotes(heading.text), inQuotes(cells[*unknown]), table.lineOf(*unknown))
              .as(ReadIssue::UnknownFlags));
  }
  return flags;
}

}  // namespace geoelectric
