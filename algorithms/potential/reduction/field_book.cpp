#include "algorithms/potential/reduction/field_book.h"

#include "algorithms/core/error.h"

namespace geoelectric {

Message FieldBook::describe(std::span<const std::size_t> positions) const {
  constexpr std::size_t kMostRuns = 8;
  const auto number = [&](std::size_t k) { return rows[positions[k]].number; };
  std::vector<Message> runs;
  std::size_t next = 0;
  while (next < positions.size() && runs.size() < kMostRuns) {
    std::size_t last = next;
    while (last + 1 < positions.size() && number(last + 1) == number(last) + 1) ++last;
    if (last == next + 1) last = next;
    runs.push_back(last == next ? verbatim(number(next)) : msg::tr("%1 to %2", number(next), number(last)));
    next = last + 1;
  }
  if (next < positions.size()) runs.push_back(msg::tr("%1 more", positions.size() - next));
  if (positions.size() == 1) return msg::tr("row %1", number(0));
  if (runs.size() < 2) return msg::tr("rows %1", listOf(runs));
  return msg::tr("rows %1 and %2", listOf(std::span(runs).first(runs.size() - 1)), runs.back());
}

}  // namespace geoelectric
