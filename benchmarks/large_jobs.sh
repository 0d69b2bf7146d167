#!/usr/bin/env bash
# Time and memory of large imports and plans through qgis_process, start-up and writing a GeoPackage included.
set -euo pipefail
source "$(dirname "$0")/staged_plugin.sh"

# measure LABEL ALGORITHM PARAMETER...
measure() {
  command time -o "$work/time" -f "$1: %e s, %M KB" "$program" run "geoelectric:$2" -- "${@:3}" \
    OUTPUT="$work/readings.gpkg" OUTPUT_ELECTRODES="$work/electrodes.gpkg" >/dev/null 2>&1
  cat "$work/time"
}

for count in 100 100000; do
  awk -v count=$count 'BEGIN {
    print "A (m),B (m),M (m),N (m),U (mV),I (mA),IP (mV/V)"
    for (i = 0; i < count; ++i) {
      b = i % 1000; n = 1 + int(i / 1000) % 100
      print b + 1 "," b "," b + 1 + n "," b + 2 + n "," 5000 / (n * n * n) ",100," i % 17
    }
  }' >"$work/table.csv"
  measure "Importing $count readings" importsurvey INPUT="$work/table.csv"
done

echo '{"type": "LineString", "coordinates": [[117, 44], [117, 44.04]]}' >"$work/route.geojson"
measure "Planning 101,010 readings" planmultielectrode ROUTE="$work/route.geojson" COUNT=780 \
  SEQUENCE="$work/sequence.csv" GPX="$work/waypoints.gpx" REPORT="$work/report.html"
