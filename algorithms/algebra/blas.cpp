#include "algorithms/algebra/blas.h"

#include <stdexcept>
#include <string>

#ifdef __ELF__
#include <dlfcn.h>
#elif !defined(__APPLE__)
extern "C" void dpotrf_(const char*, const blasint*, double*, const blasint*, blasint*);
#endif

namespace geoelectric {
namespace {

#ifdef __ELF__
/// Looks in the library that has a name which only OpenBLAS defines.
void* openBlasRoutine(const char* name) {
  Dl_info owner{};
  void* library = dladdr(reinterpret_cast<void*>(&openblas_get_config), &owner) != 0
                      ? dlopen(owner.dli_fname, RTLD_LAZY | RTLD_NOLOAD)
                      : nullptr;
  void* routine = library != nullptr ? dlsym(library, name) : nullptr;
  if (routine == nullptr)
    throw std::runtime_error(std::string("OpenBLAS lacks ") + name + "; install its shared library with LAPACK");
  return routine;
}
#define GEOELECTRIC_BIND(member, name) .member = reinterpret_cast<decltype(Blas::member)>(openBlasRoutine(#name))
#else
// Windows and macOS tie each name to its library when they link.
#define GEOELECTRIC_BIND(member, name) .member = &name
#endif

}  // namespace

const Blas& blas() {
  static const Blas kTable{GEOELECTRIC_BIND(sgemm, cblas_sgemm), GEOELECTRIC_BIND(dgemm, cblas_dgemm),
                           GEOELECTRIC_BIND(dsyrk, cblas_dsyrk), GEOELECTRIC_BIND(dtrsm, cblas_dtrsm),
                           GEOELECTRIC_BIND(dpotrf, dpotrf_)};
  return kTable;
}

}  // namespace geoelectric
