"""Inside QGIS, the plugin's numerical calls must reach the tuned libraries, whatever else the process has loaded."""

import re
import sys

import pytest
from conftest import CHECKOUT, QgisProcess


@pytest.mark.skipif(sys.platform != "linux", reason="only ELF lets one library take another's names")
def test_blas_and_fftw_bind_to_the_tuned_libraries(tmp_path):
    qgis = QgisProcess(tmp_path)
    # GSL's reference CBLAS is put first, as QGIS itself may do.
    debugging = {"LD_DEBUG": "bindings", "LD_DEBUG_OUTPUT": str(tmp_path / "ld"), "LD_PRELOAD": "libgslcblas.so.0"}
    qgis.environment.update(debugging)
    layers = f"{CHECKOUT / 'sample_projects' / 'karst_grid' / 'data.gpkg'}|layername="
    qgis.run("invertvolume", INPUT=layers + "readings", ELECTRODES=layers + "electrodes", MAX_ITERATIONS=1)
    log = "".join(file.read_text(errors="replace") for file in tmp_path.glob("ld.*"))
    bindings = re.findall(r"binding file \S*/(\S+) \[\d+\] to \S*/(\S+) \[\d+\]: \w+ symbol `(\w+)'", log)

    own = {symbol: library for user, library, symbol in bindings if user == "libgeoelectric.so"}
    assert [symbol for symbol, library in own.items() if "gsl" in library or symbol.startswith("cblas_")] == []
    assert {library.split(".")[0] for symbol, library in own.items() if symbol.startswith("fftw_")} == {"libfftw3"}
    # A look-up by dlsym is logged as a binding of the library to itself.
    looked_up = {symbol for user, library, symbol in bindings if "openblas" in user and "openblas" in library}
    assert {"cblas_sgemm", "cblas_dgemm", "cblas_dsyrk", "cblas_dtrsm", "dpotrf_"} <= looked_up
