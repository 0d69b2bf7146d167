#!/usr/bin/env bash
# Strings the CMake presets together. Each command first installs the Debian packages that it lacks.
#
#   ./build.sh demo          build, run the main job on a sample, and say where the results are
#   ./build.sh test          build and run every test
#   ./build.sh install       install into your QGIS profile, and enable the plugin
#   ./build.sh package       write the plugin ZIP and a .deb to build/
#   ./build.sh bench         run the benchmarks, beside pyGIMLi and Harmonica
#   ./build.sh lint          check format and static rules
#   ./build.sh generate      remake the sample projects, models, algorithm reference and translation file
#   ./build.sh sanitize      run the C++ tests under the address and undefined-behaviour sanitizers
#   ./build.sh fuzz [secs]   fuzz the text readers, then the binary one, for that long each
set -euo pipefail
cd "$(dirname "$0")"
source scripts/packages.sh

JOBS=$(getconf _NPROCESSORS_ONLN)
# PyQGIS belongs to the system's Python.
PYTHON=$(PATH=/usr/bin:$PATH command -v python3 || echo /usr/bin/python3)

# build [cmake options]: configures, and stages the plugin in build/plugins/geoelectric.
build() {
  install_missing "${BUILD_PACKAGES[@]}"
  cmake --preset release --log-level=WARNING -DGEOELECTRIC_TESTS=OFF -DGEOELECTRIC_BENCHMARKS=OFF "$@"
  cmake --build --preset release -j "$JOBS"
}

command_demo() {
  build
  source scripts/main_job.sh
  # A profile of its own leaves the user's alone.
  export QGIS_PLUGINPATH=$PWD/build/plugins QGIS_CUSTOM_CONFIG_PATH=$PWD/build/demo-profile GDAL_PAM_ENABLED=NO
  qgis_process plugins enable geoelectric >/dev/null 2>&1
  echo "Running the main job on the samples:"
  main_job "$PWD/sample_projects" "$PWD/build/demo"
  echo "The results are in $PWD/build/demo. Open the reports in a browser, and the layers in QGIS:"
  ls build/demo
}

command_test() {
  install_missing "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
  build -DGEOELECTRIC_TESTS=ON
  ctest --preset release -j "$JOBS"
}

command_install() {
  build
  "$PYTHON" -B scripts/install_to_profile.py build/plugins/geoelectric
}

command_package() {
  build
  cmake --build --preset release --target plugin_zip
  if command -v dpkg >/dev/null; then (cd build && cpack -G DEB); fi
  ls -1 build/geoelectric-*.zip build/*.deb 2>/dev/null || true
}

command_bench() {
  install_missing "${BENCH_PACKAGES[@]}"
  build -DGEOELECTRIC_BENCHMARKS=ON
  cmake --build --preset release --target benchmarks -j "$JOBS"
  unset "${!OPENBLAS_@}"
  local program script
  for program in build/benchmarks/bench_*; do "$program"; done
  benchmarks/large_jobs.sh build
  benchmarks/million_readings.sh build
  PEERS=$(mktemp -d)
  trap 'rm -rf "$PEERS"' EXIT
  "$PYTHON" -m venv "$PEERS"
  "$PEERS/bin/pip" install --quiet pygimli harmonica
  for script in benchmarks/compare_*.py; do "$PEERS/bin/python" -B "$script" build; done
}

command_lint() {
  install_missing "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" "${LINT_PACKAGES[@]}"
  source scripts/lint.sh
}

command_generate() {
  install_missing "${TEST_PACKAGES[@]}"
  build
  "$PYTHON" -B scripts/make_models.py
  "$PYTHON" -B scripts/make_samples.py
  "$PYTHON" -B scripts/make_reference.py
  cmake --build --preset release --target update_translations
}

command_sanitize() {
  install_missing "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" "${SANITIZER_PACKAGES[@]}"
  cmake --preset sanitize --log-level=WARNING
  cmake --build build-sanitize -j "$JOBS"
  # QGIS, Qt and GDAL keep their singletons to the end. The Python tests would load the library into an uninstrumented QGIS.
  ASAN_OPTIONS=detect_leaks=0 ctest --test-dir build-sanitize --output-on-failure -j "$JOBS" -E end_to_end
}

command_fuzz() {
  install_missing "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" "${SANITIZER_PACKAGES[@]}"
  cmake --preset fuzz --log-level=WARNING
  cmake --build build-fuzz --target fuzz_formats fuzz_binary -j "$JOBS"
  for name in formats binary; do
    mkdir -p build-fuzz/corpus-$name
    GEOELECTRIC_CORPUS=build-fuzz/corpus-$name build-fuzz/tests/fuzz_$name build-fuzz/corpus-$name \
      -max_total_time="${1:-300}" -max_len=4000 -timeout=20 -artifact_prefix=build-fuzz/
  done
}

if ! declare -F "command_${1:-}" >/dev/null; then
  sed -n '2,/^set /s/^# \?//p' build.sh >&2
  exit 2
fi
"command_$1" "${@:2}"
exit
