#pragma once

#include <algorithm>

#include "algorithms/core/limits.h"
#include "providers/formats/text/line_reader.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {

/// How many numbers a line starts with.
inline std::size_t leadingNumbers(const LineReader& reader) {
  std::size_t count = 0;
  while (count < reader.words().size() && reader.isNumber(reader.words()[count])) ++count;
  return count;
}

/// Reads the number of readings that follows a list of electrodes, whose last row the reader is at.
inline int readCountAfterElectrodes(LineReader& reader) {
  const std::size_t electrodeWidth = leadingNumbers(reader);
  reader.expect(msg::tr("the number of readings"));
  if (const std::size_t width = leadingNumbers(reader); width > 1)
    reader.fail(width > electrodeWidth
                    ? msg::tr("the number of readings is missing; add a line with it above this first reading")
                    : msg::tr("the number of readings should stand here; the number of electrodes above is too small"));
  return reader.integer(0, msg::tr("the number of readings"), 1, kMostReadings);
}

/// Moves to reading `index`, from 0, of the `count` that a file announces. A lone word, a row of zeros or the caption
/// of the topography is what follows the readings, so it shows that some are missing.
inline void expectCountedReading(LineReader& reader, int index, int count) {
  if (!reader.next()) reader.expect(msg::tr("reading %1 of %2", index + 1, count));
  const std::vector<std::string_view>& words = reader.words();
  if (words.size() == 1 || std::ranges::all_of(words, [](std::string_view word) { return word == "0"; }) ||
      lowerCase(words[0]).starts_with("topo"))
    reader.fail(
        msg::tr("the file announces %1 readings, but only %2 follow before this line; correct the count, or restore "
                "what is missing",
                count, index)
            .as(ReadIssue::FewerRows));
}

}  // namespace geoelectric
