#!/usr/bin/env bash
# Runs the project on current QGIS and on Qt 6, in a Debian 13 root under build-debian13/ (or $GEOELECTRIC_ROOT).
# Needs root, 12 GB and about an hour on two cores. It resumes where it stopped.
#
#   scripts/debian13.sh [step...]     default: every step
#     qgis340      builds against Debian's QGIS 3.40 (Qt 5) and runs every test
#     qt6-compile  compiles every source file, the desktop interface included, against Qt 6
#     qt6-qgis     builds QGIS's core library with Qt 6, from Debian's source package
#     qt6-tests    runs the provider's tests against that library
set -euo pipefail
CHECKOUT=$(cd "$(dirname "$0")/.." && pwd)
source "$CHECKOUT/scripts/packages.sh"
source "$CHECKOUT/scripts/chroot.sh"

QT6_PACKAGES=(clang lld flex bison protobuf-compiler libprotobuf-dev libzip-dev libzstd-dev libspatialindex-dev
  libspatialite-dev libqca-qt6-dev qtkeychain-qt6-dev qt6-base-dev qt6-base-private-dev qt6-svg-dev qt6-5compat-dev
  qt6-positioning-dev qt6-serialport-dev qt6-tools-dev qt6-l10n-tools qt6-multimedia-dev qt6-declarative-dev
  qt6-qpa-plugins libqt6sql6-sqlite)
QGIS_SOURCE=/opt/qgis-source
QGIS_BUILD=/opt/qgis-qt6
STRICT=(-G Ninja -DCMAKE_BUILD_TYPE=Dev -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
  -DCMAKE_UNITY_BUILD=ON -DCMAKE_COMPILE_WARNING_AS_ERROR=ON)

step_qgis340() {
  cmake --preset release -S /src/main -B /opt/build-qgis340 -DCMAKE_COMPILE_WARNING_AS_ERROR=ON
  cmake --build /opt/build-qgis340 -j "$(nproc)"
  ctest --test-dir /opt/build-qgis340 --output-on-failure -j "$(nproc)"
}

step_qt6-compile() {
  # Debian's QGIS is linked to Qt 5, but its headers serve both; so this compiles and does not link.
  cmake -S /src/main -B /opt/build-qt6-compile "${STRICT[@]}" -DGEOELECTRIC_QT_MAJOR=6 -DGEOELECTRIC_BENCHMARKS=ON
  ninja -C /opt/build-qt6-compile -t targets all | sed -n 's/^\(.*\.o\): CXX_COMPILER.*/\1/p' |
    xargs ninja -k 0 -C /opt/build-qt6-compile
}

step_qt6-qgis() {
  if [[ ! -e $QGIS_SOURCE/unpacked ]]; then
    rm -rf $QGIS_SOURCE /opt/download
    mkdir -p /opt/download
    (cd /opt/download && apt-get source -qq qgis && mv qgis-*/ $QGIS_SOURCE)
    # A precompiled header cuts the build to a third. One file cannot take it.
    cat >>$QGIS_SOURCE/src/core/CMakeLists.txt <<'EOF'
target_precompile_headers(qgis_core PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<QtCore$<ANGLE-R>;<QtGui$<ANGLE-R>;<QtXml$<ANGLE-R>;<qgsvectorlayer.h$<ANGLE-R>;<qgsproject.h$<ANGLE-R>>")
set_source_files_properties(pointcloud/qgspointcloudrequest.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
EOF
    touch $QGIS_SOURCE/unpacked
  fi
  local off=(BINDINGS 3D DESKTOP GUI AUTH ANALYSIS QGIS_PROCESS PDAL EPT COPC DRACO QTWEBKIT QTSERIALPORT POSTGRESQL
    GRASS7 GRASS8 CRASH_HANDLER)
  off=("${off[@]/#/-DWITH_}")
  [[ -e $QGIS_BUILD/build.ninja ]] || cmake -S $QGIS_SOURCE -B $QGIS_BUILD -G Ninja -DBUILD_WITH_QT6=ON \
    -DENABLE_TESTS=OFF -DUSE_OPENCL=OFF -DUSE_CCACHE=OFF "${off[@]/%/=OFF}" -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS='-O0 -w' \
    -DCMAKE_SHARED_LINKER_FLAGS=-fuse-ld=lld
  ninja -C $QGIS_BUILD -j "$(nproc)" qgis_core
}

step_qt6-tests() {
  step_qt6-qgis
  cmake -S /src/main -B /opt/build-qt6 "${STRICT[@]}" -DGEOELECTRIC_WITH_UI=OFF \
    -DQGIS_CORE_LIBRARY=$QGIS_BUILD/output/lib/libqgis_core.so 
  cmake --build /opt/build-qt6 -j "$(nproc)"
  ctest --test-dir /opt/build-qt6 --output-on-failure -j "$(nproc)"
}

main() {
  if [[ ${1:-} == --inside ]]; then
    install_missing "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" libbenchmark-dev "${QT6_PACKAGES[@]}"
    "step_$2"
    return
  fi
  ((EUID == 0)) || { echo "Run this as root: it makes and enters a Debian root." >&2 && return 1; }
  local root=${GEOELECTRIC_ROOT:-$CHECKOUT/build-debian13} step steps=("$@")
  (($#)) || steps=(qgis340 qt6-compile qt6-qgis qt6-tests)
  for step in "${steps[@]}"; do
    declare -F "step_$step" >/dev/null || { echo "Unknown step: $step. The top of $0 lists them." >&2 && return 2; }
  done
  if [[ ! -e $root/bootstrapped ]]; then
    make_root trixie "$root"
    touch "$root/bootstrapped"
  fi
  for step in "${steps[@]}"; do
    echo "== $step"
    in_root "$root" bash /src/main/scripts/debian13.sh --inside "$step"
  done
}

main "$@"; exit
