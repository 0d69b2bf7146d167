"""How time and memory grow with a line's length, and with its dates. Usage: compare_sizes.py BUILD_FOLDER

The lines are dipole-dipole to level 8, with a conductor and a resistor every 48 electrodes. Working memory is the peak
less that of the same algorithm on 12 electrodes.
"""

from pathlib import Path

from harness import SHARED, Plugin, Run, main

SPACING = 2


def run_line(plugin: Plugin, electrodes: int) -> tuple[Run, Run]:
    """The simulation and the inversion."""
    rows = [
        f"{SPACING * (b + 1)},{SPACING * b},{SPACING * (b + n + 1)},{SPACING * (b + n + 2)},100"
        for n in range(1, 9)
        for b in range(electrodes - n - 2)
    ]
    table, simulated = plugin.folder / "line.csv", plugin.folder / "simulated.gpkg"
    table.write_text("\n".join(["A (m),B (m),M (m),N (m),rhoa", *rows]) + "\n")
    survey: dict[str, Path] = plugin.imported(INPUT=table)
    starts = range(0, SPACING * electrodes, SPACING * 48)
    bodies = ",".join(f"{x + 10},{x + 24},1.5,5,10,0,{x + 56},{x + 70},1,4,1000,0" for x in starts)
    run = plugin.run if electrodes > 1000 else plugin.median_run
    forward = run("simulatereadings", **survey, BODIES=bodies, NOISE=0.03, OUTPUT=simulated)
    return forward, run("invert", INPUT=simulated, ELECTRODES=survey["ELECTRODES"], CELLS=plugin.folder / "cells.gpkg")


def compare_lengths(plugin: Plugin) -> None:
    idle = run_line(plugin, 12)
    for electrodes in (48, 480, 2000):
        runs = run_line(plugin, electrodes)
        for name, run, least in zip(("simulation", "inversion"), runs, idle, strict=True):
            memory = f"peak {run.megabytes:.0f} MB, working {run.megabytes - least.megabytes:.0f} MB"
            print(f"{electrodes:5} electrodes, {name:10} {run.seconds:6.2f} s, {memory}, {run.results.get('CHI2', '')}")


def compare_dates(plugin: Plugin) -> None:
    files = sorted((SHARED / "field-data" / "timelapse").glob("Mulda*"))
    cells = plugin.folder / "cells.gpkg"
    one = plugin.median_run("invert", **plugin.imported(INPUT=files[0]), INVERT_IP="false", CELLS=cells)
    six = plugin.median_run("inverttimelapse", **plugin.imported("importsurveys", FILES=files), CELLS=cells)
    print(f"Mulda: one date {one.seconds:.2f} s, six dates {six.seconds:.2f} s, {six.seconds / one.seconds:.1f} times")


def compare(plugin: Plugin) -> None:
    compare_lengths(plugin)
    compare_dates(plugin)


if __name__ == "__main__":
    main(compare)
