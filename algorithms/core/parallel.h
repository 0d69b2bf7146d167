#pragma once

#include <cstddef>
#include <functional>

namespace geoelectric {

/// Calls `body` for every index below `count`, on the allowed threads. It returns only if every call has returned:
/// an exception in one stops the loop and is rethrown. Loops may be nested.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body);

/// Runs `work` with its parallel loops held to `threads` threads; 0 or less allows every core.
void withThreadLimit(int threads, const std::function<void()>& work);

/// How many threads a parallel loop started here may use.
int threadCount();

}  // namespace geoelectric
