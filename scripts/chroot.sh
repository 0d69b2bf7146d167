# Functions that make and enter a minimal Debian root. Sourced, not run. They need root.
# shellcheck shell=bash

# The Debian mirror that this system uses.
debian_mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1
}

debian_suite() {
  (source /etc/os-release && echo "$VERSION_CODENAME")
}

# require_steps NAME...: each must be a function step_NAME of the calling script.
require_steps() {
  local step
  for step in "$@"; do
    declare -F "step_$step" >/dev/null || { echo "Unknown step: $step. The top of $0 lists them." >&2 && return 2; }
  done
}

# make_root SUITE FOLDER
make_root() {
  install_missing debootstrap
  apt-get update -qq || true
  debootstrap --variant=minbase "$1" "$2" "$(debian_mirror)"
  echo "deb-src $(debian_mirror) $1 main" >>"$2/etc/apt/sources.list"
  # A root that is thrown away need not survive a power cut.
  echo force-unsafe-io >"$2/etc/dpkg/dpkg.cfg.d/unsafe-io"
  cp /etc/hosts /etc/resolv.conf "$2/etc/"
}

# in_root FOLDER COMMAND...: runs a command there, with the checkout at /src/main, read-only, and ../shared beside it.
# It shares $CCACHE_DIR, if that is set. The mounts belong to a private namespace, so they end with the command.
in_root() {
  # shellcheck disable=SC2016
  unshare --mount bash -euc '
    root=$1 checkout=$2; shift 2
    mkdir -p "$root/src/main"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind -o ro "$checkout" "$root/src/main"
    if [[ -d $checkout/../shared ]]; then
      mkdir -p "$root/src/shared"
      mount --bind -o ro "$checkout/../shared" "$root/src/shared"
    fi
    if [[ -d ${CCACHE_DIR:-} ]]; then
      mkdir -p "$root/root/.cache/ccache"
      mount --bind "$CCACHE_DIR" "$root/root/.cache/ccache"
    fi
    exec chroot "$root" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"
  ' in_root "$1" "$CHECKOUT" "${@:2}"
}
