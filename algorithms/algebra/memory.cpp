#include "algorithms/algebra/memory.h"

#include <algorithm>
#include <fstream>

#ifdef _WIN32
#include <windows.h>
#else
#include <unistd.h>
#endif

#include "algorithms/core/error.h"

namespace geoelectric {

double defaultMemoryLimit() {
#ifdef _WIN32
  MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
  GlobalMemoryStatusEx(&status);
  const auto bytes = static_cast<double>(status.ullTotalPhys);
#else
  double bytes = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  if (double granted = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> granted) bytes = std::min(bytes, granted);
#endif
  return 0.75 * bytes;
}

void requireMemory(double bytes, double limit, const Message& job, const Message& remedy) {
  if (limit <= 0) limit = defaultMemoryLimit();
  if (bytes <= limit) return;
  throw InputError(msg::tr("%1 needs about %2 GB of memory, but %3 GB are allowed; %4", job,
                           Significant{bytes / 1e9, 3}, Significant{limit / 1e9, 3}, remedy));
}

}  // namespace geoelectric
