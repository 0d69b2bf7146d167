#include <cmath>
#include <vector>

#include <gtest/gtest.h>

#include "algorithms/section/pseudo_cells.h"
#include "algorithms/section/section_field.h"

namespace geoelectric {
namespace {

TEST(SectionField, ReproducesAPlaneInRowsAndInDriftingColumns) {
  for (const double drift : {0.0, 0.01}) {
    std::vector<Cell> cells;
    std::vector<double> values;
    for (int column = 0; column < 20; ++column) {
      for (int row = 0; row < 5; ++row) {
        const double height = 2 + drift * column;
        const Cell cell{column + 0.5, (row + 0.5) * height, 0.3 * (column + 0.5) - (row + 0.5) * height, 1, height};
        cells.push_back(cell);
        values.push_back(3 * cell.distance + 7 * cell.depth);
      }
    }
    const SectionField field(cells, values, false);
    EXPECT_NEAR(field.atDepth(4.2, 3.3), 3 * 4.2 + 7 * 3.3, 1e-9);
    EXPECT_NEAR(field.atElevation(10, -2), 30 + 35, 1e-9);
    EXPECT_TRUE(std::isnan(field.atElevation(10, 3.1)));
    EXPECT_TRUE(std::isnan(field.atDepth(20.1, 1)));
    EXPECT_TRUE(std::isnan(field.atDepth(5, 10.5)));
  }
}

TEST(SectionField, InterpolatesLogarithmsAndKeepsHoles) {
  const std::vector<Cell> cells{{0, 1, -1, 2, 2}, {2, 1, -1, 2, 2}, {4, 1, -1, 2, 2}, {10, 1, -1, 2, 2}};
  const SectionField field(cells, std::vector<double>{10, 1000, kNoValue, 5}, true);
  EXPECT_NEAR(field.atDepth(1, 1), 100, 1e-9);
  EXPECT_NEAR(field.atDepth(2.9, 1), 1000, 1e-9);
  EXPECT_TRUE(std::isnan(field.atDepth(3.1, 1)));
  EXPECT_TRUE(std::isnan(field.atDepth(7, 1)));
}

TEST(SectionField, BridgesUnevenAndShortLevels) {
  std::vector<PlottingPoint> points{{0, 5.2}};
  for (const double depth : {1.0, 1.1, 5.0, 9.0, 9.1})
    points.insert(points.end(), {{0, depth}, {2, depth}, {4, depth}, {6, depth}, {8, depth}, {10, depth}, {12, depth}});
  const PseudoCells section = pseudoCells(points, Terrain(), 1e-4);
  std::vector<double> values;
  values.reserve(section.cells.size());
  for (const Cell& cell : section.cells) values.push_back(cell.depth);
  const SectionField field(section.cells, values, false);
  for (const double depth : {3.0, 5.1, 7.0}) EXPECT_NEAR(field.atDepth(9, depth), depth, 1e-9);
}

TEST(PseudoCells, GathersLevelsAndRepeats) {
  const std::vector<PlottingPoint> points{{0, 5}, {10, 5.01}, {10, 5}, {5, 9}, {kNoValue, 1}};
  const PseudoCells section = pseudoCells(points, Terrain(), 0.02);
  ASSERT_EQ(section.cells.size(), 3U);
  EXPECT_EQ(section.medians(std::vector<double>{1, 2, 4, 8, 16}), (std::vector<double>{1, 3, 8}));
  EXPECT_DOUBLE_EQ(section.cells[0].width, 10);
  EXPECT_DOUBLE_EQ(section.cells[2].elevation, -9);
}

TEST(PseudoCells, KeepTheirWidthWhereElectrodesAreMillimetresOffTheirSteps) {
  std::vector<PlottingPoint> points;
  for (int level = 1; level <= 8; ++level) {
    for (int i = 0; i < 20; ++i) points.push_back({2.0 * i + 0.001 * level, 1.0 * level});
  }
  for (const Cell& cell : pseudoCells(points, Terrain(), 0.08).cells) EXPECT_NEAR(cell.width, 2, 1e-9);
}

}  // namespace
}  // namespace geoelectric
