#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "algorithms/core/message.h"
#include "providers/formats/text/table.h"

namespace geoelectric {

/// What a table's columns such as "valid", "status", "QC" and "rejected" say of its rows.
struct RowFlags {
  std::map<std::size_t, std::string> rejected;  ///< By row, with the reason
  std::vector<std::size_t> rejectedIp;          ///< Rows of which only the IP is rejected
  std::vector<std::size_t> columns;
  std::vector<Message> warnings;  ///< Of flags whose meaning is not known
};

RowFlags readRowFlags(const Table& table);

}  // namespace geoelectric
