#pragma once

namespace geoelectric {

/// Where two cells touch.
struct Face {
  int first = 0;
  int second = 0;
  double weight = 0;     ///< Its length over the distance across it, so that Σ weight·Δm² approaches ∫|∇m|² dA
  bool stacked = false;  ///< One cell lies on the other
  bool isCut = false;    ///< A known interface runs between them
};

}  // namespace geoelectric
