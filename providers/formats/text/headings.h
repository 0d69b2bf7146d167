#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "providers/formats/text/unit_names.h"

namespace geoelectric {

/// What a column holds.
enum class Quantity : std::uint8_t {
  Unknown,
  // The four electrodes, by number or position, then their x, y and z.
  A,
  B,
  M,
  N,
  Ax,
  Bx,
  Mx,
  Nx,
  Ay,
  By,
  My,
  Ny,
  Az,
  Bz,
  Mz,
  Nz,
  Resistance,
  Resistivity,
  Voltage,
  Current,
  Factor,
  Ip,
  IpError,
  Error,
  Stacking,
  SelfPotential,
  Valid,
  X,
  Y,
  Longitude,
  Latitude,
  Elevation,
  Distance,
  Number,
  Line,
  Value,
  Buried,
};

/// The quantity for electrode `electrode` (0 to 3) that `forA` is for A.
constexpr Quantity ofElectrode(Quantity forA, std::size_t electrode) {
  return static_cast<Quantity>(static_cast<std::size_t>(forA) + electrode);
}

/// A column's heading, taken apart: "U (mV)" is the name "u" and the unit "mV".
struct Heading {
  std::string text;
  std::string name;  ///< In lower case, without blanks and punctuation
  std::string unit;  ///< As written
  Quantity quantity = Quantity::Unknown;
};

/// Knows the usual English and Chinese headings, and those of the instruments.
Heading parseHeading(std::string_view text);

/// The same for a heading of any name, known or not: "From (cm)" and "from_cm" are the name "from" and the unit "cm".
Heading withUnitSplit(Heading heading);

/// Gives a heading the unit that its table states elsewhere.
void setUnit(Heading& heading, std::string_view unit);

/// What a quantity's unit measures; Dimension::Other where the values are not converted.
Dimension dimensionOf(Quantity quantity);

/// Metres in the unit of a heading that is a length, whatever its quantity; `otherwise` where it states none. Any other
/// unit is an error.
double metresIn(const Heading& heading, double otherwise = 1);

/// Metres in the unit of a column of x or y; kNoValue unless it states a length, as "X (UTM)" does not.
double planUnitOf(const Heading& heading);

/// The factor that turns a value under this heading into metres, volts, amperes, ohms or a fraction. kNoValue where a
/// voltage or current has no unit. A unit that does not suit the quantity is an error.
double unitFactor(const Heading& heading);

}  // namespace geoelectric
