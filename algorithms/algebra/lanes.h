#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <new>

#include "algorithms/core/vector_clones.h"

namespace geoelectric {

// 64 bytes of numbers that are worked on side by side. Compilers keep these in registers, and an array only by luck.
inline constexpr std::size_t kFloatLanes = 16;
inline constexpr std::size_t kDoubleLanes = 8;

// MSVC has no vector types. scripts/portability.sh sets the macro to test what it gets instead.
#if defined(__GNUC__) && !defined(GEOELECTRIC_PLAIN_LANES)
using Floats [[gnu::vector_size(64), gnu::may_alias, gnu::aligned(4)]] = float;
using Doubles [[gnu::vector_size(64), gnu::may_alias, gnu::aligned(8)]] = double;
#else
template <typename T>
struct Lanes : std::array<T, 64 / sizeof(T)> {
  friend Lanes operator*(T factor, Lanes lanes) {
    for (T& value : lanes) value *= factor;
    return lanes;
  }
  void operator+=(const Lanes& other) { std::ranges::transform(*this, other, this->begin(), std::plus()); }
  void operator-=(const Lanes& other) { std::ranges::transform(*this, other, this->begin(), std::minus()); }
};
using Floats = Lanes<float>;
using Doubles = Lanes<double>;
#endif

inline Floats& lanesAt(float* values) {
  return *reinterpret_cast<Floats*>(values);
}
inline const Floats& lanesAt(const float* values) {
  return *reinterpret_cast<const Floats*>(values);
}
inline Doubles& lanesAt(double* values) {
  return *reinterpret_cast<Doubles*>(values);
}

constexpr std::size_t roundedUp(std::size_t count, std::size_t step) {
  return (count + step - 1) / step * step;
}

/// Memory that starts on a cache line, and is not cleared.
template <typename T>
class LaneBuffer {
 public:
  LaneBuffer() = default;
  explicit LaneBuffer(std::size_t size) { reserve(size); }

  /// Growing discards the values.
  void reserve(std::size_t size) {
    if (size <= size_ && values_) return;
    values_.reset();
    values_.reset(static_cast<T*>(::operator new(size * sizeof(T), kAlignment)));
    size_ = size;
  }
  T* data() { return values_.get(); }
  const T* data() const { return values_.get(); }

 private:
  static constexpr std::align_val_t kAlignment{64};
  struct Release {
    void operator()(T* values) const { ::operator delete(values, kAlignment); }
  };
  std::unique_ptr<T, Release> values_;
  std::size_t size_ = 0;
};

}  // namespace geoelectric
