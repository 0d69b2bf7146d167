# Sourced with the build folder as $1. Sets $program to qgis_process with the staged plugin, and $work to a throwaway folder.
# shellcheck shell=bash
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export QGIS_PLUGINPATH=$(realpath "$1")/plugins QGIS_CUSTOM_CONFIG_PATH=$work QT_QPA_PLATFORM=offscreen PATH=/usr/bin:$PATH
program=$(type -P qgis_process.bin || type -P qgis_process)
"$program" plugins enable geoelectric >/dev/null 2>&1
