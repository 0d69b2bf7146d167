#pragma once

#ifdef __APPLE__
#include <Accelerate/Accelerate.h>
using blasint = int;
#else
#include <cblas.h>
#endif

namespace geoelectric {

/// The routines of OpenBLAS, or of Accelerate on macOS. Call them only through this table: on Linux a plain call goes
/// to the first library of the process that has the name, which in QGIS is GSL's slow reference CBLAS.
struct Blas {
  decltype(cblas_sgemm)* sgemm;
  decltype(cblas_dgemm)* dgemm;
  decltype(cblas_dsyrk)* dsyrk;
  decltype(cblas_dtrsm)* dtrsm;
  void (*dpotrf)(const char* triangle, const blasint* size, double* matrix, const blasint* stride, blasint* info);
};

const Blas& blas();

}  // namespace geoelectric
