#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/resistivity/common/cell_model.h"
#include "algorithms/resistivity/common/pair_terms.h"
#include "algorithms/resistivity/common/response.h"

namespace geoelectric::resistivity {

/// The response of one finite-element model, in which every reading senses every cell.
class CellResponse : public Response {
 public:
  /// The model must outlive it.
  CellResponse(CellModel& model, std::vector<ReadingTerms> readings);

  /// The most memory that one takes beside its model.
  static double bytesNeeded(std::size_t electrodeNodes, std::size_t readings, std::size_t cells);

  /// Scales the readings so that uniform ground of 1 Ωm gives `exact`, which cancels most of the grid's error. A
  /// reading that would change by more than the share `steady` is shifted instead.
  void calibrate(std::span<const double> exact, double steady, const Progress& progress);

  std::vector<double> resistances(std::span<const double> resistivity, const Progress& progress) override;
  /// By reciprocity, a cell changes the potential between two electrodes by σ·uᵀAv, with u and v their fields and A its
  /// elements' matrices. Needs calibrate().
  Derivatives derivatives(const Progress& progress) override;
  void release() override;

  /// A block of the products between electrodes. Only those that some reading needs are formed.
  struct Tile {
    int row = 0;
    int column = 0;
  };
  /// A reading's terms as places in the tiles.
  struct Gather {
    std::array<int, 4> places;
    std::array<float, 4> weights;
  };

 private:
  void prepareSensitivities(std::span<const double> exact);

  CellModel& model_;
  std::vector<ReadingTerms> readings_;
  std::vector<std::vector<int>> elements_;  ///< Of each cell
  std::vector<double> solved_;              ///< The resistivities that the model's fields belong to
  std::vector<double> potentials_;          ///< And their potentials
  double typical_ = 1;                      ///< The resistivity that the model was given as 1
  bool sensitivitiesCurrent_ = false;
  std::vector<Tile> tiles_;
  std::vector<Gather> gathers_;
  LaneBuffer<float> sensitivities_;
};

}  // namespace geoelectric::resistivity
