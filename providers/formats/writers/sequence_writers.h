#pragma once

#include <string>
#include <vector>

#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// What an instrument is to measure. An electrode at infinity is written as 0.
struct InstrumentSequence {
  struct TakeOut {
    int number = 0;  ///< 0 for one that is not on the cable
    PlanPoint place;
  };

  std::string name;
  std::vector<TakeOut> electrodes;
  double spacing = 1;                               ///< Metres; the unit of formats that count in spacings
  std::vector<std::vector<Quadrupole>> injections;  ///< The readings that are taken at once
};

/// For Electre Pro. The instrument joins neighbouring rows itself.
std::string writeSyscalSequence(const InstrumentSequence& sequence);

/// The electrodes on each relay switch of a Terrameter: its own, then the external ones from id 2 on.
inline constexpr int kTerrameterSwitchSize = 64;

std::string writeTerrameterSpread(const InstrumentSequence& sequence);
std::string writeTerrameterProtocol(const InstrumentSequence& sequence, const std::string& spreadFile);

/// Each injection must fit nine potential electrodes, with an idle channel between dipoles that share none.
std::string writeSuperStingCommands(const InstrumentSequence& sequence);

std::string writeOhmPiSequence(const InstrumentSequence& sequence);

}  // namespace geoelectric
