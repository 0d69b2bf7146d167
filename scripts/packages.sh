# The Debian packages that each job needs, and a function that installs the missing ones. Sourced, not run.
# shellcheck shell=bash disable=SC2034

# What `algorithms` and `providers/formats` need.
METHOD_PACKAGES=(g++ cmake ninja-build ccache dpkg-dev
  libeigen3-dev libopenblas-dev libfftw3-dev libboost-dev libtbb-dev libuchardet-dev libgdal-dev)
BUILD_PACKAGES=("${METHOD_PACKAGES[@]}" file python3-markdown-it
  qgis libqgis-dev python3-qgis qtbase5-dev libqt5svg5-dev qttools5-dev-tools fonts-dejavu-core libsqlite3-dev)
TEST_PACKAGES=(libgtest-dev libgmock-dev python3-pytest python3-numpy python3-gdal python3-vtk9 xvfb xauth
  postgresql postgresql-postgis)
LINT_PACKAGES=(git clang clang-format clang-tidy libbenchmark-dev python3-venv)
BENCH_PACKAGES=(libbenchmark-dev python3-venv gdal-bin tetgen time)
SANITIZER_PACKAGES=(clang lld libclang-rt-dev)
LIBCXX_PACKAGES=(clang-19 libc++-19-dev libc++abi-19-dev libfast-float-dev)
MINGW_PACKAGES=(g++-mingw-w64-x86-64-posix python3-pip)
WINE_PACKAGES=(wine wine64)

install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system, so packages are not checked. See docs/contributing.md for what the build needs."
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | head -n 1) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing missing system packages: ${missing[*]}"
  if ((EUID != 0)); then
    command -v sudo >/dev/null || {
      echo "That needs root, and sudo is absent. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    }
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be updated; trying with those at hand."
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
