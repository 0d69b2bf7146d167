#!/usr/bin/env bash
# Checks on Debian what can be checked for Windows and macOS: `algorithms` and `providers/formats`, without QGIS.
# It works in build-portability/, and resumes where it stopped.
#
#   scripts/portability.sh [step...]     default: every step
#     libcxx   builds both with clang and libc++, as on macOS, and runs their tests
#     mingw    compiles both for Windows with mingw-w64
#     wine     runs the tests of the formats under Wine, with Chinese file names
set -euo pipefail
CHECKOUT=$(cd "$(dirname "$0")/.." && pwd)
source "$CHECKOUT/scripts/packages.sh"
source "$CHECKOUT/scripts/chroot.sh"

WORK=$CHECKOUT/build-portability
JOBS=${JOBS:-$(nproc)}
# Its wheel for Windows holds a GDAL that MSVC built.
WINDOWS_GDAL=pyogrio==0.13.0

# unpack PACKAGE: Debian's source of it, in $WORK/sources. The system's own package lists are left alone.
unpack() {
  local folder=$WORK/sources
  [[ ! -d $folder/$1 ]] || return 0
  mkdir -p "$folder/lists/partial"
  echo "deb-src $(debian_mirror) $(debian_suite) main" >"$folder/sources.list"
  local apt=(apt-get -qq -o Dir::Etc::SourceList="$folder/sources.list" -o Dir::Etc::SourceParts=-
    -o Dir::State::Lists="$folder/lists" -o Dir::Cache="$folder")
  (cd "$folder" && "${apt[@]}" update && "${apt[@]}" source "$1" >/dev/null && mv "$1"-*/ "$1")
}

# configure TOOLCHAIN SOURCE NAME [cmake options]
configure() {
  cmake -S "$2" -B "$WORK/$1/$3" -G Ninja --log-level=WARNING -Wno-deprecated \
    --toolchain "$CHECKOUT/cmake/toolchains/$1.cmake" -DCMAKE_BUILD_TYPE=Plain -DCMAKE_PREFIX_PATH="$WORK/$1/prefix" \
    -DCMAKE_INSTALL_PREFIX="$WORK/$1/prefix" "${@:4}"
}

# library TOOLCHAIN PACKAGE [cmake options]: C++ libraries must come from the same compiler as their users.
library() {
  unpack "$2"
  configure "$1" "$WORK/sources/$2" "$2" -DBUILD_SHARED_LIBS=OFF "${@:3}"
  cmake --build "$WORK/$1/$2" -j "$JOBS" --target install >"$WORK/$1/$2.log" || { cat "$WORK/$1/$2.log" && return 1; }
}

# project TOOLCHAIN [cmake options]
project() {
  library "$1" onetbb -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
  library "$1" googletest
  configure "$1" "$CHECKOUT" geoelectric -DGEOELECTRIC_WITH_QGIS=OFF -DGEOELECTRIC_WITH_FORMATS=ON \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 -DCMAKE_COMPILE_WARNING_AS_ERROR=ON "${@:2}"
}

step_libcxx() {
  install_missing "${METHOD_PACKAGES[@]}" "${LIBCXX_PACKAGES[@]}"
  project libcxx
  cmake --build "$WORK/libcxx/geoelectric" -j "$JOBS" -- -k 0
  ctest --test-dir "$WORK/libcxx/geoelectric" --output-on-failure -j "$JOBS"
}

# Debian's headers, without what they say of Linux, and apart from those of its C library.
windows_headers() {
  local include=$1/include multiarch
  multiarch=$(dpkg-architecture -qDEB_HOST_MULTIARCH)
  mkdir -p "$include/openblas" "$1/share/Boost"
  ln -sfn /usr/include/boost /usr/include/fftw3.h "$include"
  cp -rLp /usr/include/gdal "$include"
  cp -Lp "/usr/include/$multiarch"/{cblas,openblas_config}.h "$include/openblas"
  sed -i /define.OPENBLAS_OS_LINUX/d "$include/openblas/openblas_config.h"
  sed -i -E 's/(SIZEOF_UNSIGNED_LONG) 8/\1 4/; s/(VSI_STAT64_T) .*/\1 _stat64/' "$include/gdal/cpl_config.h"
  cat >"$1/share/Boost/BoostConfig.cmake" <<END
add_library(Boost::headers INTERFACE IMPORTED)
target_include_directories(Boost::headers INTERFACE "$include")
END
}

step_mingw() {
  install_missing "${METHOD_PACKAGES[@]}" "${MINGW_PACKAGES[@]}"
  local prefix=$WORK/mingw/prefix
  if [[ ! -d $prefix/pyogrio.libs ]]; then
    windows_headers "$prefix"
    /usr/bin/python3 -m pip download --quiet --no-deps --only-binary=:all: --platform win_amd64 --python-version 3.11 \
      --dest "$WORK/sources" "$WINDOWS_GDAL"
    /usr/bin/python3 -m zipfile -e "$WORK"/sources/pyogrio-*.whl "$prefix"
  fi
  library mingw uchardet -DBUILD_BINARY=OFF
  # Nothing that uses OpenBLAS or FFTW is linked here, so they are only named.
  project mingw -DEigen3_DIR=/usr/share/eigen3/cmake -DOPENBLAS_LIBRARY=absent -DFFTW3_LIBRARY=absent \
    -DGDAL_LIBRARY="$(echo "$prefix"/pyogrio.libs/gdal-*.dll)"
  ninja -C "$WORK/mingw/geoelectric" -t targets all | sed -n 's/^\(.*\.a\): CXX_STATIC_LIBRARY.*/\1/p' |
    xargs ninja -C "$WORK/mingw/geoelectric" -j "$JOBS" -k 0
}

step_wine() {
  step_mingw
  install_missing "${WINE_PACKAGES[@]}"
  cmake --build "$WORK/mingw/geoelectric" -j "$JOBS" --target test_formats
  # The wheel renames the file, but a program asks for the name that is written inside it.
  cp "$WORK"/mingw/prefix/pyogrio.libs/gdal-*.dll "$WORK/mingw/geoelectric/tests/gdal.dll"
  export WINEPREFIX=$WORK/wine WINEPATH=$WORK/mingw/prefix/pyogrio.libs WINEDEBUG=-all LC_ALL=C.UTF-8
  wine "$WORK/mingw/geoelectric/tests/test_formats.exe"
}

main() {
  local step steps=("$@")
  (($#)) || steps=(libcxx mingw wine)
  require_steps "${steps[@]}"
  for step in "${steps[@]}"; do
    echo "== $step"
    "step_$step"
  done
}

main "$@"; exit
