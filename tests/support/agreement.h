#pragma once

#include <algorithm>
#include <cmath>
#include <iostream>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "algorithms/core/statistics.h"

namespace geoelectric::testing {

inline std::vector<double> percentErrors(const std::vector<double>& found, const std::vector<double>& exact) {
  std::vector<double> errors;
  errors.reserve(exact.size());
  for (std::size_t i = 0; i < exact.size(); ++i) errors.push_back(100 * std::abs(found.at(i) / exact[i] - 1));
  return errors;
}

/// Limits are in per cent. Prints the errors, which the documentation quotes.
inline void expectAgreement(const std::vector<double>& found, const std::vector<double>& exact, double rms,
                            double worst, const std::string& name) {
  const std::vector<double> errors = percentErrors(found, exact);
  EXPECT_TRUE(std::ranges::all_of(errors, [](double error) { return std::isfinite(error); })) << name;
  EXPECT_LT(rootMeanSquare(errors), rms) << name;
  EXPECT_LT(quantile(errors, 1), worst) << name;
  std::cout << name << ": " << rootMeanSquare(errors) << " % RMS, " << quantile(errors, 1) << " % at worst\n";
}

}  // namespace geoelectric::testing
