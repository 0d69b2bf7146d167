#!/usr/bin/env bash
# Proves that no install step is missing, in a new minimal root of this Debian release under build-clean/ (or
# $GEOELECTRIC_ROOT). It clones the committed tree, runs the README's two commands, and then runs the main job from the
# profile install, the ZIP and the .deb with the clone deleted. Needs root, and about twenty minutes on two cores.
set -euo pipefail
CHECKOUT=$(cd "$(dirname "$0")/.." && pwd)
source "$CHECKOUT/scripts/packages.sh"
source "$CHECKOUT/scripts/chroot.sh"
source "$CHECKOUT/scripts/main_job.sh"

inside() {
  install_missing git
  git config --global --add safe.directory '*'
  git clone -q file:///src/main /src/clone
  (cd /src/clone && ./build.sh demo && ./build.sh test && ./build.sh install && ./build.sh package)
  mkdir /opt/kept
  cp -r /src/clone/build/*.{zip,deb} /src/clone/sample_projects /opt/kept
  rm -rf /src/clone
  cd /opt

  echo "== From ./build.sh install"
  main_job /opt/kept/sample_projects /opt/from-install
  echo "== From the ZIP"
  export QGIS_CUSTOM_CONFIG_PATH=/opt/zip-profile
  python3 -m zipfile -e /opt/kept/*.zip $QGIS_CUSTOM_CONFIG_PATH/profiles/default/python/plugins
  qgis_process plugins enable geoelectric >/dev/null
  main_job /opt/kept/sample_projects /opt/from-zip
  echo "== From the .deb, with the build's packages removed"
  apt-get purge -y -qq --autoremove "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" >/dev/null
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends /opt/kept/*.deb >/dev/null
  export QGIS_CUSTOM_CONFIG_PATH=/opt/deb-profile
  qgis_process plugins enable geoelectric >/dev/null
  main_job /opt/kept/sample_projects /opt/from-deb
  echo "Every way of installing works."
}

main() {
  if [[ ${1:-} == --inside ]]; then
    inside
    return
  fi
  local root=${GEOELECTRIC_ROOT:-$CHECKOUT/build-clean/root}
  [[ ! -e $root ]] || { echo "$root is not new; delete it first." >&2 && return 1; }
  make_root "$(source /etc/os-release && echo "$VERSION_CODENAME")" "$root"
  in_root "$root" bash /src/main/scripts/clean_install.sh --inside
}

main "$@"; exit
