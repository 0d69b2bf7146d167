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
      throw InputError("body ", number, " runs from ", body.from, " to ", body.to,
                       " m; give the lesser distance first");
    if (!(0 <= body.top && body.top < body.bottom))
      throw InputError("body ", number, " has its top at ", body.top, " m and its bottom at ", body.bottom,
                       " m; give depths below the ground, positive downwards, the top first");
    if (!(body.resistivity > 0) || std::isinf(body.resistivity))
      throw InputError("body ", number, " has a resistivity of ", body.resistivity, " Ωm; give one above 0");
    if (!(0 <= body.chargeability && body.chargeability < 1000))
      throw InputError("body ", number, " has a chargeability of ", body.chargeability,
                       " mV/V; give one from 0 to below 1000");
  }
}

}  // namespace geoelectric
