// Model selection between a finite line source and point sources.
#pragma once

#include "algorithms/potential/nfg/findings.h"

namespace geoelectric {

/// Finds the points that lie along one long body, and sets `findings.bodies` and each such point's `body`. A straight
/// source of finite length must explain the readings around them far better than one compact source, and about as well
/// as two separate ones.
void findLongBodies(const NfgSurvey& survey, const NfgOptions& options, NfgFindings& findings,
                    const Progress& progress);

/// The metres in plan from a place to a body's axis.
double distanceFromAxis(const LongBody& body, PlanPoint place);

/// ∫ dl/R along a straight line: the potential of a current that leaves it evenly.
double segmentPotential(SpacePoint from, SpacePoint to, SpacePoint place);

}  // namespace geoelectric
