#pragma once

#include "providers/processing/framework/sources.h"

namespace geoelectric {

/// The files and tables that hold a source's data: also side files, the sources of a VRT, and the tables under a view.
std::vector<Location> locationsOf(const InputSource& source);

}  // namespace geoelectric
