#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "providers/formats/text/headings.h"

namespace geoelectric {

/// What a column of a sounding table holds.
enum class SoundingRole : std::uint8_t {
  Other,
  HalfAb,
  Ab,  ///< Often a half all the same
  Ao,  ///< From A to the centre, as a three-electrode spread is measured
  WennerA,
  HalfMn,
  Mn,
  Station,
  Azimuth,
};

struct SoundingColumn {
  SoundingRole role = SoundingRole::Other;
  Heading heading;                        ///< With its unit split off, whatever its name
  Quantity repeated = Quantity::Unknown;  ///< What it is one of several of, as R2 is of R

  explicit SoundingColumn(Heading parsed);
  bool isSpread() const { return role >= SoundingRole::HalfAb && role <= SoundingRole::WennerA; }
  bool isDipole() const { return role == SoundingRole::HalfMn || role == SoundingRole::Mn; }
  /// Metres in the unit of a length; `otherwise` where it states none.
  double metres(double otherwise) const;
};

}  // namespace geoelectric
