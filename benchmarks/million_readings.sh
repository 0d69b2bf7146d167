#!/usr/bin/env bash
# A million readings in each of several formats through qgis_process, start-up and writing a GeoPackage included.
# Usage: million_readings.sh BUILD_FOLDER [FORMAT...]. It fails if a reading is lost or wrong.
set -euo pipefail
source "$(dirname "$0")/staged_plugin.sh"
formats=("${@:2}")
[ ${#formats[@]} -gt 0 ] || formats=(csv bin tx0 2dm data wen srv urf geosoft)

# Dipole-dipole readings over 100 Ωm, on 1102 electrodes 1 m apart.
write_text() {
  awk -v format="$1" 'function electrodes(row,  e) { for (e = 1; e <= 1102; ++e) printf row, e, e - 1 }
  BEGIN {
    count = 1000000
    if (format == "csv") print "A (m),B (m),M (m),N (m),U (mV),I (mA),IP (mV/V)"
    if (format == "tx0") { electrodes("* Electrode [%d] x y z (m) = %d 0 0\n"); print "* num A B M N I U dU rho phi\n* mA mV % Ohmm mrad" }
    if (format == "2dm") print "Electrode distance: 1 m\nC1[el]\tC2[el]\tP1[el]\tP2[el]\tI[mA]\tU[mV]\tAppRes[Ohmm]\tIP1[%]"
    if (format == "data") { print "#elec_start"; electrodes("1,%d %d 0 0\n"); print "#elec_end\n#data_res_col= 10\n#data_std_res_col= 11\n#data_start" }
    if (format == "wen") print "//\nTitle\n1\n3\n" count "\n0\n0"
    if (format == "srv") { print 1102; electrodes("%d %d 0 0 1\n"); print count }
    if (format == "urf") { print ":Geometry"; electrodes("%d,%d,0,0\n"); print ":Measurements" }
    if (format == "geosoft") print "Title\nLINE:1 ARRAY:DPDP DIPOLE:1 UNITS:M\nC1X C2X P1X P2X I Vp Res Mx"
    for (i = 0; i < count; ++i) {
      b = i % 1000; level = 1 + int(i / 1000) % 100; a = b + 1; m = a + level; n = m + 1; ip = 1 + i % 17
      r = 100 / (3.14159265 * level * (level + 1) * (level + 2)); u = 100 * r
      if (format == "csv") print a "," b "," m "," n "," u ",100," ip
      else if (format == "tx0") print i + 1, a + 1, b + 1, m + 1, n + 1, 100, u, 0.1, 100, ip
      else if (format == "2dm") print a "\t" b "\t" m "\t" n "\t100\t" u "\t100\t" ip
      else if (format == "data") print i + 1, "1," a + 1, "1," b + 1, "1," m + 1, "1," n + 1, r, r / 100
      else if (format == "wen") print b, 1, level, 100, ";", 100, u, 0.1
      else if (format == "srv") print i + 1, a + 1, b + 1, m + 1, n + 1, r, r / 100
      else if (format == "urf") print a + 1 "," b + 1 "," m + 1 "," n + 1 "," r ",100,0.1," ip
      else print a, b, m, n, 0.1, u, 100, ip
    }
  }'
}

write_binary() {
  python3 -c '
import math, struct, sys
sys.stdout.buffer.write(b"\x02\0\0\x80\x08SYSCAL Pro".ljust(1029, b"\0"))
for i in range(1000000):
    b, level = i % 1000, 1 + i // 1000 % 100
    u = 1e4 / (math.pi * level * (level + 1) * (level + 2))
    sys.stdout.buffer.write(struct.pack("<2xh12x4f36x5f216x", 3, b + 1, b, b + 1 + level, b + 2 + level, u, 100, 100, 5, 0.1))'
}

status=0
for format in "${formats[@]}"; do
  if [ "$format" = bin ]; then write_binary; else write_text "$format"; fi >"$work/survey.$format"
  rm -f "$work"/*.gpkg
  command time -o "$work/time" -f "%e %M %U %S" "$program" run geoelectric:importsurvey -- INPUT="$work/survey.$format" \
    OUTPUT="$work/readings.gpkg" OUTPUT_ELECTRODES="$work/electrodes.gpkg" >"$work/log" 2>&1 ||
    { tail -n 5 "$work/log"; exit 1; }
  rows=$(python3 -c 'import sqlite3, sys
print(*sqlite3.connect(sys.argv[1]).execute("SELECT count(*) FROM readings WHERE valid AND abs(rhoa - 100) < 0.1").fetchone())' \
    "$work/readings.gpkg")
  awk -v format="$format" -v rows="$rows" '{
    printf "%s: %d right readings in %.1f s (%.1f s of CPU), %d MB\n", format, rows, $1, $3 + $4, $2 / 1024
    exit rows != 1000000
  }' "$work/time" || status=1
done
exit $status
