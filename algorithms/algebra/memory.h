#pragma once

#include "algorithms/core/message.h"

namespace geoelectric {

/// Three quarters of the computer's memory, or of its container's, in bytes.
double defaultMemoryLimit();

/// Throws InputError with the estimate if `bytes` exceeds `limit`; a limit of 0 is the default one.
/// `job` and `remedy` complete "<job> needs about 9 GB of memory, but 6 GB are allowed; <remedy>".
void requireMemory(double bytes, double limit, const Message& job, const Message& remedy);

}  // namespace geoelectric
