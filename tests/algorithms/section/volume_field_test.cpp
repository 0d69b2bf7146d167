#include "algorithms/section/volume_field.h"

#include <cmath>

#include <gtest/gtest.h>

namespace geoelectric::testing {
namespace {

/// Cells of 2 m down to 4 m, and of 4 m down to 12 m, over 24 m by 16 m, turned by 25°, under sloping ground.
struct TurnedVolume {
  Grid axes{{700, -300}, radians(25)};
  std::vector<VolumeCell> cells;
  std::vector<double> values;

  static double valueAt(PlanPoint p, double depth) { return 0.3 * p.x - 0.2 * p.y + depth; }

  TurnedVolume() {
    for (const int width : {4, 2}) {
      for (int i = 0; i < 24 * 16 * 4 / width / width; ++i) {
        const int column = i % (24 / width), row = i / (24 / width) % (16 / width),
                  layer = i * width * width / (24 * 16);
        const PlanPoint place = axes.pointAt((column + 0.5) * width, (row + 0.5) * width);
        const double depth = (width == 4 ? 4 : 0) + (layer + 0.5) * width / 2;
        cells.push_back({place, depth, 0.1 * place.x - depth, 1.0 * width, width / 2.0});
        values.push_back(valueAt(place, depth));
      }
    }
  }
};

TEST(VolumeField, IsExactForALinearFieldAmongEqualCellsAndBlankOutside) {
  const TurnedVolume volume;
  const VolumeField field(volume.cells);
  const PlanPoint place = volume.axes.pointAt(9.3, 6.7);
  for (const double depth : {0.8, 2.2, 7.1})
    EXPECT_NEAR(blendValues(field.columnAt(place).at(depth), volume.values, false), volume.valueAt(place, depth), 1e-9);
  EXPECT_NEAR(blendValues(field.columnAt(place).at(4), volume.values, false), volume.valueAt(place, 4), 0.3);
  EXPECT_NEAR(field.columnAt(place).ground(), 0.1 * place.x, 1e-9);
  EXPECT_TRUE(field.columnAt(place).at(-0.1).empty());
  EXPECT_TRUE(field.columnAt(place).at(12.1).empty());
  EXPECT_FALSE(field.columnAt(volume.axes.pointAt(0.1, 15.9)).at(0).empty());
  EXPECT_TRUE(field.columnAt(volume.axes.pointAt(-0.2, 8)).at(1).empty());
}

TEST(VolumeField, CutsOnlyWhereARouteCrossesIt) {
  const TurnedVolume volume;
  const VolumeField::Cut cut =
      VolumeField(volume.cells).cutAlong(LinePath({volume.axes.pointAt(-10, 8), volume.axes.pointAt(40, 8)}));
  double area = 0;
  for (const Cell& cell : cut.cells) {
    area += cell.width * cell.height;
    EXPECT_NEAR(cell.distance, 22, 12);
  }
  EXPECT_NEAR(area, 24 * 12, 1e-6);
}

}  // namespace
}  // namespace geoelectric::testing
