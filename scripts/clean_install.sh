#!/usr/bin/env bash
# Proves that no install step is missing, in minimal roots of this Debian release under build-clean/ (or at
# $GEOELECTRIC_ROOT). Needs root. Set CCACHE_DIR to lend it a compiler cache.
#
#   scripts/clean_install.sh              both steps
#   scripts/clean_install.sh build        in a new root: clones the committed tree, runs the README's commands, and
#                                         then the main job from the profile and the .deb, with the clone deleted
#   scripts/clean_install.sh zip [FILE]   in a root that has only QGIS: installs the ZIP in the desktop, runs the main
#                                         job, and times an inversion. FILE defaults to the one that `build` made
set -euo pipefail
CHECKOUT=$(cd "$(dirname "$0")/.." && pwd)
source "$CHECKOUT/scripts/packages.sh"
source "$CHECKOUT/scripts/chroot.sh"
source "$CHECKOUT/scripts/main_job.sh"

ROOT=${GEOELECTRIC_ROOT:-$CHECKOUT/build-clean/root}

fail() {
  echo "$1" >&2
  exit 1
}

step_build() {
  [[ ! -e $ROOT ]] || fail "$ROOT is not new; delete it first."
  make_root "$(debian_suite)" "$ROOT"
  git clone -q --no-hardlinks "$CHECKOUT" "$ROOT/src/clone"
  in_root "$ROOT" bash /src/main/scripts/clean_install.sh --inside build
}

inside_build() {
  (cd /src/clone && ./build.sh demo && ./build.sh test && ./build.sh install && ./build.sh package)
  mkdir /opt/kept
  cp -r /src/clone/build/*.{zip,deb} /src/clone/sample_projects /opt/kept
  rm -rf /src/clone
  cd /opt

  echo "== From ./build.sh install"
  main_job /opt/kept/sample_projects /opt/from-install
  echo "== From the .deb, with the build's packages removed"
  apt-get purge -y -qq --autoremove "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" >/dev/null
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends /opt/kept/*.deb >/dev/null
  export QGIS_CUSTOM_CONFIG_PATH=/opt/deb-profile
  qgis_process plugins enable geoelectric >/dev/null
  main_job /opt/kept/sample_projects /opt/from-deb
  echo "The profile install and the .deb work."
}

step_zip() {
  local root=$ROOT-qgis zip=${1:-$(echo "$ROOT"/opt/kept/*.zip)}
  [[ -f $zip ]] || fail "There is no ZIP at $zip. Name one, or run the step \"build\" first."
  if [[ ! -e $root/bootstrapped ]]; then
    make_root "$(debian_suite)" "$root"
    touch "$root/bootstrapped"
  fi
  rm -rf "$root/opt/zip"
  mkdir -p "$root/opt/zip"
  cp "$zip" "$root/opt/zip/geoelectric.zip"
  in_root "$root" bash /src/main/scripts/clean_install.sh --inside zip
}

invert_sample() {
  local layers="/src/main/sample_projects/loess_slope/data.gpkg|layername="
  qgis_process run geoelectric:invert -- INPUT="${layers}readings" ELECTRODES="${layers}electrodes" \
    CELLS=/opt/zip/cells.gpkg >/opt/zip/invert.log 2>&1
}

require_blas_from() {
  rm -f bindings.*
  LD_DEBUG=bindings LD_DEBUG_OUTPUT=/opt/zip/bindings invert_sample
  grep -qE "to $1/[^ ]*libopenblas.* .cblas_dgemm'" bindings.* || fail "The inversion did not use OpenBLAS from $1."
}

# The least processor time of five runs, in milliseconds. Other load changes it less than the time on the clock.
inversion_time() {
  local TIMEFORMAT=%3U
  for _ in 1 2 3 4 5; do time invert_sample || exit; done 2>&1 | tr -d . | sort -n | sed -n '1s/^0*//p'
}

inside_zip() {
  cd /opt/zip
  # Debian's QGIS takes any BLAS. With the slow reference one, only the ZIP can make the inversion fast.
  install_missing libblas-dev liblapack-dev qgis xvfb xauth >apt.log
  export QGIS_CUSTOM_CONFIG_PATH=/opt/zip/profile XDG_RUNTIME_DIR=/opt/zip GDAL_PAM_ENABLED=NO
  local plugin=$QGIS_CUSTOM_CONFIG_PATH/profiles/default/python/plugins/geoelectric
  ! ldconfig -p | grep -E 'libopenblas|libfftw3|libtbb|libuchardet' || fail "This root has more than QGIS; delete it first."

  echo "== Install from ZIP, in the desktop"
  # QGIS 3.22's desktop crashes at its start on Qt's offscreen platform, which lacks X's clipboard.
  QT_QPA_PLATFORM=xcb xvfb-run -a timeout 600 "$(type -P qgis.bin || type -P qgis)" --nologo --noversioncheck \
    --code /src/main/scripts/install_zip_in_qgis.py
  ls "$plugin/libraries" "$plugin/licences"
  echo "== The main job, from that profile"
  main_job /src/main/sample_projects /opt/zip/results

  echo "== Speed"
  local carried system
  require_blas_from "$plugin/libraries"
  carried=$(inversion_time)
  # QGIS now loads this one first, and the plugin shares it.
  install_missing libopenblas0-pthread >>apt.log
  require_blas_from "(/usr)?/lib"
  system=$(inversion_time)
  apt-get purge -y -qq libopenblas0-pthread >>apt.log 2>&1
  echo "An inversion takes $carried ms of processor time with the ZIP's OpenBLAS, and $system ms with the system's."
  ((carried * 100 <= system * 120)) || fail "That is more than a fifth slower."
  echo "The ZIP works."
}

main() {
  if [[ ${1:-} == --inside ]]; then
    "inside_$2"
    return
  fi
  ((EUID == 0)) || fail "Run this as root: it makes and enters Debian roots."
  if (($#)); then
    require_steps "$1"
    "step_$1" "${@:2}"
  else
    step_build
    step_zip
  fi
}

main "$@"; exit
