"""Real lines, imported along a route and corrected for terrain."""

import json

import numpy as np
import pytest
from conftest import read_layer


@pytest.mark.parametrize(
    ("file", "readings", "length", "first"),
    [("unified/slagdump.ohm", 222, 66.17, 14.88), ("res2dinv/aichig-p2-wenner.dat", 459, 104.03, 158.126)],
)
def test_import_and_correct(qgis, shared, tmp_path, file, readings, length, first):
    route = tmp_path / "route.geojson"
    line = {"type": "LineString", "coordinates": [[11.14, 50.06], [11.14, 50.062]]}
    route.write_text(json.dumps({"type": "Feature", "properties": {}, "geometry": line}))
    imported = qgis.run(
        "importsurvey",
        INPUT=shared / "field-data" / file,
        ROUTE=route,
        TARGET_CRS="EPSG:32632",
        OUTPUT=tmp_path / "readings.gpkg",
        OUTPUT_ELECTRODES=tmp_path / "electrodes.gpkg",
    )
    electrodes = read_layer(imported["OUTPUT_ELECTRODES"])
    assert np.hypot(np.ptp(electrodes["x"]), np.ptp(electrodes["y"])) == pytest.approx(length, abs=0.03)

    results = [
        qgis.run(
            "terraincorrection",
            INPUT=imported["OUTPUT"],
            ELECTRODES=imported["OUTPUT_ELECTRODES"],
            METHOD=method,
            OUTPUT=tmp_path / f"corrected{method}.gpkg",
            REPORT=tmp_path / "report.html",
        )
        for method in (0, 1)
    ]
    wedges, elements = (read_layer(result["OUTPUT"]) for result in results)
    assert wedges["epsg"] == "32632"
    assert len(wedges["rhoa"]) == readings
    assert wedges["rhoa"][0] == pytest.approx(first, rel=1e-3)
    np.testing.assert_allclose(wedges["rhoa_corrected"], wedges["rhoa"] / wedges["terrain_factor"], rtol=1e-9)
    # Two independent methods agree far better than terrain distorts.
    disagreement = np.sqrt(np.mean((wedges["terrain_factor"] / elements["terrain_factor"] - 1) ** 2))
    assert disagreement < 0.25 * np.sqrt(np.mean((elements["terrain_factor"] - 1) ** 2))
    assert "data:image/png;base64" in (tmp_path / "report.html").read_text()


def test_a_failure_is_reported_and_writes_nothing(qgis, tmp_path):
    damaged = tmp_path / "damaged.dat"
    damaged.write_text("Title\n1\n1\n2\n0\n0\n0 1 50\n1 1 5x\n")
    done = qgis.attempt("importsurvey", INPUT=damaged, OUTPUT=tmp_path / "readings.gpkg")
    assert done.returncode != 0
    assert "damaged.dat: line 8" in done.stderr + done.stdout
    assert list(tmp_path.iterdir()) == [damaged]
