#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "providers/formats/file_survey.h"
#include "providers/formats/readers/ip_windows.h"

namespace geoelectric {

/// From 0; nothing where the file has no such column.
using DasColumn = std::optional<std::size_t>;

/// The keywords of a DAS-1 or ERTLab file, in lower case and without their "#", and the numbers after each.
class DasKeywords {
 public:
  void add(const std::vector<std::string_view>& words);
  bool has(const std::string& key) const { return numbers_.contains(key); }
  double number(const std::string& key, double otherwise) const;
  /// By the keyword `name`_col, or else by `otherwise`, which counts from 1 as the file does.
  DasColumn column(const std::string& name, double otherwise = -1) const;
  std::vector<std::size_t> columns(const std::string& name) const;

 private:
  std::map<std::string, std::vector<double>> numbers_;
};

/// What the columns of a reading hold, by the keywords and by the captions above the rows.
struct DasLayout {
  enum class Ip : std::uint8_t {
    Scaled,     ///< Times `ipFactor`
    InOhms,     ///< Windows that are yet to be divided by the resistance
    Imaginary,  ///< The value is the real part, and the IP column the imaginary one
  };
  struct Field {
    ColumnId id;
    DasColumn column;
    double factor = 1;
  };

  /// A spectral file has this many columns for each frequency: amplitude, deviation, phase, deviation and current.
  static constexpr std::size_t kFrequencyColumns = 5;

  std::size_t value = 0;
  bool isResistance = true;
  bool isSpectral = false;
  DasColumn deviation;
  std::vector<Field> fields;
  std::vector<std::size_t> gates;
  Ip ip = Ip::Scaled;
  double ipFactor = 1;
  IpWindows timing;
  double frequency = kNoValue;
};

/// Sets the survey's IP unit, and tells it of whatever is assumed or not read. `value` is the column of the resistance,
/// and `afterElectrodes` the first that the captions give a unit for.
DasLayout findDasLayout(FileSurvey& survey, const DasKeywords& keywords, const std::vector<std::string_view>& captions,
                        std::size_t value, std::size_t afterElectrodes);

}  // namespace geoelectric
