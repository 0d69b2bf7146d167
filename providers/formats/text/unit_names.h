#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace geoelectric {

enum class Dimension : std::uint8_t { Length, Voltage, Current, Resistance, Resistivity, Conductivity, Share, Other };

struct NamedUnit {
  Dimension dimension = Dimension::Other;
  double factor = 1;  ///< Into metres, volts, amperes, ohms, siemens or a fraction; 1 for Dimension::Other
};

/// A unit as people write it: "cm", "µV", "mOhm", "kΩ·m", "Ohm-ft", "mV/mA", "%", "mrad".
std::optional<NamedUnit> parseUnit(std::string_view text);

}  // namespace geoelectric
