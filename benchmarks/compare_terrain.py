"""Times the 3D terrain correction in qgis_process, beside pyGIMLi's numerical geometric factors on the same ground.

The errors are against an independent solver's readings over uniform ground. pyGIMLi needs Debian's tetgen.
Usage: compare_terrain.py BUILD_FOLDER
"""

import subprocess
import time
from pathlib import Path
from typing import Any

import numpy as np
from harness import CRS, ORIGIN, SHARED, THREADS, Plugin, main, read_columns, run_peer, write_dem

REFERENCE = SHARED / "reference" / "3d"


def hills(x: Any, y: Any) -> Any:
    return 300 + 20 * np.sin(x / 70) * np.cos(y / 50 + 1) + 2 * np.sin(x / 17 + y / 13)


def write_line(path: Path, count: int) -> Path:
    """Wenner and dipole-dipole readings to level 8, with electrodes every 5 m."""
    places = [(5.0 * i, 0.0) for i in range(count)]
    steps = [step for n in range(1, 9) for step in ((0, 3 * n, n, 2 * n), (1, 0, n + 1, n + 2))]
    starts = [(i + 1, step) for step in steps for i in range(count - max(step))]
    text = [str(len(places)), "# x y z", *(f"{ORIGIN[0] + x} {ORIGIN[1] + y} {hills(x, y):.4f}" for x, y in places)]
    text += [str(len(starts)), "# a b m n r", *(" ".join(str(i + s) for s in step) + " 1" for i, step in starts)]
    path.write_text("\n".join(text) + "\n")
    return path


def factors_by_pygimli(file: str, grid: str, result: str) -> dict[str, Any]:
    """Its own 3D mesh, with the ground's nodes put on the DEM, and its quadratic geometric factors."""
    import pygimli as pg
    import pygimli.meshtools as mt
    from pygimli.physics import ert
    from scipy.interpolate import RegularGridInterpolator

    pg.utils.noCache(True)
    pg.setThreadCount(THREADS)
    data = ert.load(file)
    places = np.array(data.sensors())
    middle = np.array([*places[:, :2].mean(axis=0), 0])
    x, y, z = np.loadtxt(grid).T
    axes = (np.unique(x) - middle[0], np.unique(y) - middle[1])
    ground = RegularGridInterpolator(axes, z[np.lexsort((y, x))].reshape(len(axes[0]), -1), method="linear")
    start = time.perf_counter()
    flat = (places - middle) * [1, 1, 0]
    size = np.ptp(flat, axis=0).max()
    world = mt.createWorld(start=[-5 * size, -5 * size], end=[5 * size, 5 * size], worldMarker=False)
    reach = np.ptp(flat, axis=0)[:2] / 2 + 0.35 * size
    plan = world + mt.createRectangle(start=-reach, end=reach, area=20.0, marker=2)
    for place in flat:
        plan.createNode(place[:2], marker=-99)
    surface = mt.createMesh(plan, quality=33)
    nodes = np.array(surface.positions())[:, :2]
    heights = ground(np.clip(nodes, [axes[0][0], axes[1][0]], [axes[0][-1], axes[1][-1]]))
    mesh = mesh_under(surface, heights, 5 * size)
    sensors = [int(np.argmin(np.hypot(*(nodes - place[:2]).T))) for place in flat]
    data.setSensorPositions([mesh.node(i).pos() for i in sensors])
    factors = ert.createGeometricFactors(data, mesh=mesh, numerical=True, h2=False, p2=True, skipCache=True)
    seconds = time.perf_counter() - start
    np.savetxt(result, np.array(factors))
    return {"seconds": seconds, "nodes": mesh.nodeCount()}


def mesh_under(surface: Any, heights: Any, depth: float) -> Any:
    """Tetrahedra from tetgen between the triangles of a draped surface and a level bottom."""
    import pygimli as pg

    plan = np.array(surface.positions())[:, :2]
    electrodes = [node.id() for node in surface.nodes() if node.marker() == -99]
    half = np.abs(plan).max()
    corners = [(-half, -half), (half, -half), (half, half), (-half, half)]
    points = [(*p, z) for p, z in zip(plan, heights, strict=True)] + [(*c, heights.min() - depth) for c in corners]
    # As pyGIMLi's meshes have, a node a tenth of a spacing under each electrode.
    points += [(*plan[i], heights[i] - 0.5) for i in electrodes]
    facets = [[node.id() for node in cell.nodes()] for cell in surface.cells()]
    count = len(plan)
    for side, (first, last) in enumerate(zip(corners, corners[1:] + corners[:1], strict=True)):
        axis = 0 if first[0] == last[0] else 1
        edge = sorted(
            np.flatnonzero(np.isclose(plan[:, axis], first[axis])), key=lambda i: np.hypot(*(plan[i] - first))
        )
        facets.append([*edge, count + (side + 1) % 4, count + side])
    facets.append([count, count + 1, count + 2, count + 3])
    text = [f"{len(points)} 3 0 0", *(f"{i} {x} {y} {z}" for i, (x, y, z) in enumerate(points)), f"{len(facets)} 0"]
    text += [f"1\n{len(facet)} {' '.join(map(str, facet))}" for facet in facets]
    Path("ground.poly").write_text("\n".join([*text, "0", "0", ""]))
    subprocess.run(["tetgen", "-pzQq1.3", "ground.poly"], check=True)
    mesh = pg.Mesh(3)
    for row in np.loadtxt("ground.1.node", skiprows=1):
        mesh.createNode(row[1:4], marker=-99 if int(row[0]) in electrodes else 0)
    for row in np.loadtxt("ground.1.ele", skiprows=1, dtype=int):
        mesh.createCell([int(i) for i in row[1:5]], marker=1)
    mesh.createNeighborInfos()
    for face in mesh.boundaries():
        if face.outside():
            centre = face.center()
            is_far = max(abs(centre.x()), abs(centre.y())) > 0.999 * half or centre.z() < heights.min() - 0.999 * depth
            face.setMarker(pg.core.MARKER_BOUND_MIXED if is_far else pg.core.MARKER_BOUND_HOMOGEN_NEUMANN)
    return mesh


def beside_pygimli(plugin: Plugin, label: str, file: Path, dem: Path) -> None:
    output, grid, result = (plugin.folder / name for name in ("corrected.gpkg", "dem.xyz", "factors.txt"))
    survey = plugin.imported(INPUT=file, SOURCE_CRS="EPSG:32649")
    ours = plugin.run("terraincorrection", **survey, DEM=dem, METHOD=2, OUTPUT=output)
    subprocess.run(["gdal_translate", "-q", "-of", "XYZ", dem, grid], check=True)
    theirs = run_peer(__file__, file, grid, result)
    resistance, own = read_columns(output, "resistance", "k_terrain")
    misses = [resistance * k / 100 - 1 for k in (own, np.loadtxt(result))]
    errors = " / ".join(f"{100 * np.sqrt(np.mean(miss**2)):.2f}" for miss in misses)
    print(
        f"{label}: {ours.seconds:.2f} / {theirs['seconds']:.1f} s, {theirs['seconds'] / ours.seconds:.0f}x faster, "
        f"{ours.megabytes:.0f} / {theirs['megabytes']:.0f} MB, error {errors} % RMS"
    )


def compare(plugin: Plugin) -> None:
    print(f"3D terrain correction on {THREADS} threads; each pair is ours / pyGIMLi's")
    for count in (64, 640):
        dem = write_dem(plugin.folder / "dem.bin", hills, (-500, -500, 5 * count + 500, 500), 1)
        survey = plugin.imported(INPUT=write_line(plugin.folder / "line.ohm", count), SOURCE_CRS=CRS)
        run = plugin.run("terraincorrection", **survey, DEM=dem, METHOD=2, OUTPUT=plugin.folder / "corrected.gpkg")
        print(
            f"{count} electrodes, 1 m DEM: {run.seconds:.2f} s, start-up {run.start_up:.1f} s, {run.megabytes:.0f} MB"
        )
    for name in ("gully", "hill"):
        beside_pygimli(plugin, name, REFERENCE / f"{name}-line.ohm", REFERENCE / f"{name}.tif")


if __name__ == "__main__":
    main(compare, factors_by_pygimli)
