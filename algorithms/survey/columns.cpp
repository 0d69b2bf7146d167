#include "algorithms/survey/columns.h"

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace geoelectric {
namespace {

/// In the order of Column.
constexpr std::array<std::string_view, 12> kColumnNames{"resistance", "rhoa",     "voltage", "current",        "k",
                                                        "ip",         "ip_error", "error",   "stacking_error", "sp",
                                                        "valid",      "rhoa_file"};
static_assert(kColumnNames.size() == static_cast<std::size_t>(Column::IpWindow));

}  // namespace

ColumnId ColumnId::ipWindow(std::size_t number) {
  return named("ip_w" + std::to_string(number));
}

ColumnId ColumnId::named(std::string name) {
  const auto index = static_cast<std::size_t>(std::ranges::find(kColumnNames, name) - kColumnNames.begin());
  if (index < kColumnNames.size()) return static_cast<Column>(index);
  ColumnId id(name.starts_with("ip_w") ? Column::IpWindow : Column::Extra);
  id.name_ = std::move(name);
  return id;
}

std::string ColumnId::name() const {
  return kind_ < Column::IpWindow ? std::string(kColumnNames[static_cast<std::size_t>(kind_)]) : name_;
}

}  // namespace geoelectric
