#include "algorithms/core/parallel.h"

#include <algorithm>

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

namespace geoelectric {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body) {
  // By default a loop is bound to the one around it: an exception in another task of that one cancels it, and it
  // returns as if it had run. An isolated loop is stopped only by an exception of its own, which it rethrows.
  tbb::task_group_context own(tbb::task_group_context::isolated);
  tbb::parallel_for(std::size_t{0}, count, body, own);
}

void withThreadLimit(int threads, const std::function<void()>& work) {
  const int cores = tbb::info::default_concurrency();
  tbb::task_arena(threads > 0 ? std::min(threads, cores) : cores).execute(work);
}

int threadCount() {
  return tbb::this_task_arena::max_concurrency();
}

}  // namespace geoelectric
