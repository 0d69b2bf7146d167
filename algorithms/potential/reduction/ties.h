// Tie points: the stations that readings share.
#pragma once

#include <cstddef>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/potential/reduction/field_book.h"

namespace geoelectric {

/// Where the two electrodes of each row stood, as the nodes of a network.
struct Ties {
  std::vector<std::size_t> stations;    ///< For each row. A station's node is the position of its first row
  std::vector<std::size_t> references;  ///< For each row. Those that are not stations are numbered after the rows
  std::size_t nodes = 0;
  std::vector<Message> remarks;
};

/// Rows share a station if they lie within `tolerance` metres, or have one name and lie close together. A tolerance of
/// 0 takes a tenth of the usual step between rows, up to 1 m. A reference is the station that it names, if there is
/// one.
Ties findTies(const FieldBook& book, double tolerance);

}  // namespace geoelectric
