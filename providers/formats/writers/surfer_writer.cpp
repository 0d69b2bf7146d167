#include "providers/formats/writers/surfer_writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "algorithms/core/error.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

std::string surferValue(float value) {
  if (!std::isfinite(value)) return "1.70141e+38";
  std::array<char, 32> buffer{};
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr};
}

std::string surferRange(double first, double step, std::size_t count) {
  const double last = first + step * static_cast<double>(count - 1);
  return numberText(std::min(first, last)) + ' ' + numberText(std::max(first, last)) + "\r\n";
}

}  // namespace

std::string writeSurferGrid(const NodeLattice& lattice, std::span<const float> values) {
  const auto& [first, step, columns, rows] = lattice;
  if (std::min(columns, rows) < 2 || std::max(columns, rows) > 32767)
    throw InputError(
        msg::tr("a Surfer grid has from 2 to 32767 nodes each way, and this would have %1 by %2; save it as a table",
                columns, rows));
  auto least = static_cast<float>(kNoValue);
  float most = least;
  for (const float value : values) {
    least = std::fmin(least, value);
    most = std::fmax(most, value);
  }
  std::string text = concat("DSAA\r\n", columns, ' ', rows, "\r\n", surferRange(first.x, step.x, columns),
                            surferRange(first.y, step.y, rows), surferValue(least), ' ', surferValue(most), "\r\n");
  for (std::size_t up = 0; up < rows; ++up) {
    const std::size_t row = step.y > 0 ? up : rows - 1 - up;
    for (std::size_t i = 0; i < columns; ++i) {
      text += surferValue(values[row * columns + (step.x > 0 ? i : columns - 1 - i)]);
      text += i % 10 == 9 || i + 1 == columns ? "\r\n" : " ";
    }
    text += "\r\n";
  }
  return text;
}

}  // namespace geoelectric
