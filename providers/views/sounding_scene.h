#pragma once

#include <utility>

#include "providers/layers/sections.h"
#include "providers/views/picture.h"

namespace geoelectric {

/// The layered models of soundings, each beside its curve and fit.
class SoundingScene {
 public:
  explicit SoundingScene(InputLayer layers) : layers_(std::move(layers)) {}

  QStringList names() const;
  QStringList fields() const;
  /// `readings` are the fitted ones, or null. The picture's targets are their rows.
  Picture picture(const ViewChoice& choice, const InputLayer* readings) const;

 private:
  InputLayer layers_;
};

}  // namespace geoelectric
