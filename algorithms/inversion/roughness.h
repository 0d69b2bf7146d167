#pragma once

#include <span>
#include <vector>

#include "algorithms/inversion/cell_contact.h"

namespace geoelectric {

/// Pulls a cell's parameter towards a value that is known.
struct CellPin {
  int cell = 0;
  double value = 0;
  double weight = 0;  ///< On the scale of a contact's
};

/// The penalty mᵀRm = Σ weight·(difference across a contact)² + damping·Σ m² + Σ weight·m² over the pins.
struct Roughness {
  std::vector<CellContact> contacts;
  double damping = 0;
  std::span<const CellPin> pins;

  double of(std::span<const double> model) const;
  /// Rm.
  std::vector<double> times(std::span<const double> model) const;

  /// Calls visit(p, q, entry) for the terms of R on one side of its diagonal and on it. Terms at one place add up.
  template <typename Visitor>
  void forEachTerm(int cells, Visitor visit) const {
    for (int cell = 0; cell < cells; ++cell) visit(cell, cell, damping);
    for (const CellPin& pin : pins) visit(pin.cell, pin.cell, pin.weight);
    for (const CellContact& contact : contacts) {
      visit(contact.first, contact.first, contact.weight);
      visit(contact.second, contact.second, contact.weight);
      visit(contact.second, contact.first, -contact.weight);
    }
  }
};

}  // namespace geoelectric
