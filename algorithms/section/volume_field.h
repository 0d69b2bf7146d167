// Trilinear interpolation of cells of several sizes.
#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/section/cell.h"
#include "algorithms/section/volume_cell.h"
#include "algorithms/survey/line_path.h"

namespace geoelectric {

/// The cells of a volume as a continuous field: linear between the centres of equal cells, and blended where their size
/// changes. The cells may come in any order; their sides are taken to follow the rows that the finest ones form.
class VolumeField {
 public:
  /// A cell and its weight at some place.
  struct Share {
    std::size_t cell = 0;
    double weight = 0;
  };
  /// The cells above and below one place.
  class Column {
   public:
    /// Empty outside the cells.
    std::vector<Share> at(double depth) const;
    /// The elevation of the ground; kNoValue outside the cells.
    double ground() const;

   private:
    friend class VolumeField;
    struct Entry {
      Share share;
      const VolumeCell* cell;
      bool holdsPlace;
    };
    std::vector<Entry> entries_;
  };

  /// There must be a cell. Throws InputError for one without a size.
  explicit VolumeField(std::vector<VolumeCell> cells);

  Column columnAt(PlanPoint place) const;
  /// A north-up grid over the cells, fine enough for the smallest.
  Grid mapGrid() const;
  double narrowest() const { return layers_.front().width; }
  double thinnest() const { return thinnest_; }
  double deepest() const { return deepest_; }

  /// The cells of a section along a path, with the shares of the volume's cells in each.
  struct Cut {
    std::vector<Cell> cells;
    std::vector<std::vector<Share>> shares;
  };
  Cut cutAlong(const LinePath& path) const;

 private:
  /// The cells of about one width, by the square of that width in which their centres lie.
  struct Layer {
    double width = 0;
    std::unordered_map<std::int64_t, std::vector<std::size_t>> squares;
  };

  std::vector<VolumeCell> cells_;
  Grid axes_;
  std::vector<PlanPoint> turned_;  ///< The centres along those axes
  std::vector<Layer> layers_;      ///< By rising width
  double thinnest_ = kInfinity;
  double deepest_ = 0;
};

/// The weighted mean of the cells' values, or of their logarithms. kNoValue where most of the weight has no value.
double blendValues(std::span<const VolumeField::Share> shares, std::span<const double> values, bool logarithmic);

}  // namespace geoelectric
