#include "algorithms/resistivity/common/body.h"

#include <cmath>

#include "algorithms/core/error.h"

namespace geoelectric {

const SectionBody& bodyAt(std::span<const SectionBody> bodies, const SectionBody& background, double distance,
                          double depth) {
  for (auto body = bodies.rbegin(); body != bodies.rend(); ++body) {
    if (body->from <= distance && distance < body->to && body->top <= depth && depth < body->bottom) return *body;
  }
  return background;
}

void validateBodies(std::span<const SectionBody> bodies) {
  int number = 0;
  for (const SectionBody& body : bodies) {
    ++number;
    if (!(body.from < body.to))
      throw InputError(
          msg::tr("body %1 runs from %2 to %3 m; give the lesser distance first", number, body.from, body.to));
    if (!(0 <= body.top && body.top < body.bottom))
      throw InputError(
          msg::tr("body %1 has its top at %2 m and its bottom at %3 m; give depths below the ground, positive "
                  "downwards, the top first",
                  number, body.top, body.bottom));
    if (!(body.resistivity > 0) || std::isinf(body.resistivity))
      throw InputError(msg::tr("body %1 has a resistivity of %2 Ωm; give one above 0", number, body.resistivity));
    if (!(0 <= body.chargeability && body.chargeability < 1000))
      throw InputError(
          msg::tr("body %1 has a chargeability of %2 mV/V; give one from 0 to below 1000", number, body.chargeability));
  }
}

}  // namespace geoelectric
