#!/usr/bin/env bash
# Unpacks a plugin ZIP beside a new profile, and imports and inverts a sample line with it. For any system with a bash.
#
#   scripts/try_zip.sh QGIS_PROCESS ZIP
set -euo pipefail
# Git's bash on Windows gives the path in a form that QGIS can read with -W.
CHECKOUT=$(cd "$(dirname "$0")/.." && { pwd -W 2>/dev/null || pwd; })
WORK=$CHECKOUT/build-zip
ZIP=$(cd "$(dirname "$2")" && pwd)/$(basename "$2")
rm -rf "$WORK"
mkdir -p "$WORK/plugins"
(cd "$WORK/plugins" && cmake -E tar xf "$ZIP")

export QGIS_PLUGINPATH=$WORK/plugins QGIS_CUSTOM_CONFIG_PATH=$WORK/profile QT_QPA_PLATFORM=offscreen
"$1" plugins enable geoelectric
"$1" run geoelectric:importsurvey -- INPUT="$CHECKOUT/sample_projects/loess_slope/survey.ohm" \
  OUTPUT="$WORK/readings.gpkg" OUTPUT_ELECTRODES="$WORK/electrodes.gpkg"
"$1" run geoelectric:invert -- INPUT="$WORK/readings.gpkg" ELECTRODES="$WORK/electrodes.gpkg" CELLS="$WORK/cells.gpkg"
test -s "$WORK/cells.gpkg"
