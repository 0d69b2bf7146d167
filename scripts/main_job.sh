# The main job, through qgis_process. Sourced, not run.
# shellcheck shell=bash

# Debian 12's qgis_process wrapper is broken, so the binary comes first.
qgis_process() {
  PATH=/usr/bin:$PATH QT_QPA_PLATFORM=offscreen "$(type -P qgis_process.bin || type -P qgis_process)" "$@"
}

# main_job SAMPLES RESULTS: with the plugin on QGIS's path, corrects and inverts a line, and slices a map of potentials.
main_job() {
  local line=$1/loess_slope map=$1/malm_ore_body out=$2
  step() {
    echo "  $1"
    qgis_process run "geoelectric:$1" -- "${@:2}" >>"$out/log.txt" 2>&1 || { cat "$out/log.txt" >&2 && return 1; }
  }
  mkdir -p "$out"
  : >"$out/log.txt"
  step importsurvey INPUT="$line/survey.ohm" ROUTE="$line/data.gpkg|layername=route" \
    OUTPUT="$out/readings.gpkg" OUTPUT_ELECTRODES="$out/electrodes.gpkg"
  local survey=(INPUT="$out/readings.gpkg" ELECTRODES="$out/electrodes.gpkg" DEM="$line/dem.tif")
  step terraincorrection "${survey[@]}" OUTPUT="$out/corrected.gpkg" REPORT="$out/terrain_correction.html"
  step invert "${survey[@]}" CELLS="$out/cells.gpkg" SECTION="$out/resistivity.tif" REPORT="$out/inversion.html"
  step importstations INPUT="$map/stations.csv" SOURCE_CRS=EPSG:32650 OUTPUT="$out/stations.gpkg"
  step spterraincorrection INPUT="$out/stations.gpkg" FIELD=value DEM="$map/dem.tif" GEOMETRY=1 OUTPUT="$out/levelled.gpkg"
  step nfgslices INPUT="$out/levelled.gpkg" FIELD=corrected DEM="$map/dem.tif" \
    OUTPUT="$out/nfg_slices.tif" POINTS="$out/sources.gpkg" REPORT="$out/nfg.html"
  step invertsources INPUT="$out/stations.gpkg" FIELD=value DEM="$map/dem.tif" POINTS="$out/sources.gpkg" \
    CELLS="$out/currents.gpkg" SLICES="$out/currents.tif" BODY="$out/body.gpkg" REPORT="$out/sources.html"
}
