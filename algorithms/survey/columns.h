#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace geoelectric {

/// What a survey may record of each reading.
enum class Column : std::uint8_t {
  Resistance,  ///< Ω
  Rhoa,        ///< Apparent resistivity, in Ωm
  Voltage,     ///< V
  Current,     ///< A
  K,           ///< The geometric factor, in m
  Ip,
  IpError,
  Error,          ///< A fraction of the value
  StackingError,  ///< The same, from the instrument's repeats
  SelfPotential,  ///< mV
  Valid,          ///< 0 where the reading is rejected
  FileRhoa,       ///< The file's own apparent resistivity, where that is not k·R
  IpWindow,       ///< One of the windows of a decay
  Extra           ///< A file's own column, known only by its name
};

/// Says which column is meant.
class ColumnId {
 public:
  ColumnId(Column kind) : kind_(kind) {}
  /// Counted from 1.
  static ColumnId ipWindow(std::size_t number);
  /// The inverse of name(); any other name is that of an extra column.
  static ColumnId named(std::string name);

  Column kind() const { return kind_; }
  /// Of its field in a readings layer.
  std::string name() const;
  bool operator==(const ColumnId&) const = default;

 private:
  Column kind_;
  std::string name_;  ///< Of a window or an extra column
};

/// A value for each reading; kNoValue where it has none.
struct ColumnValues {
  ColumnId id;
  std::vector<double> values;
};

}  // namespace geoelectric
