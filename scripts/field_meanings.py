"""The fields that each algorithm writes, with their meanings and units, for the algorithm reference.

A key names one or more fields. One that ends in "?" is written only in the case that its meaning states.
"""

from __future__ import annotations

Meanings = dict[str, str]


def ranged(name: str) -> str:
    return f"{name} {name}_low {name}_high"


LINE = {"line": "The name of the line"}
VALIDITY = {"valid note": "False, with the reason, for a row that cannot be used"}
IP_UNIT = {"ip_unit": "The unit of `ip`, such as mV/V, mrad or ms"}
QUADRUPOLE = {**LINE, "a b m n": "The numbers of the current and the potential electrodes; NULL is at infinity"}
COMPLETED = {
    "resistance k rhoa": "Resistance (Ω), flat-ground geometric factor (m) and apparent resistivity (Ωm), completed "
    "from one another",
    **VALIDITY,
    "reason": "The code of the note, as listed in [Layers](layers.md#reasons)",
}
ELECTRODES = {
    **LINE,
    "electrode": "Its number, from 1",
    "distance": "Horizontal distance along the line (m); NULL in an area",
    "remote": "True for a far electrode at a known place",
}
IMPORTED = {
    **QUADRUPOLE,
    **COMPLETED,
    "ip": "Chargeability or phase, in `ip_unit`",
    **IP_UNIT,
    "error": "The file's error of the resistance (fraction)",
    "time?": "The date and time of the survey (ISO 8601), where it is known",
    "time_file?": "The file's own column of that name, where `time` has taken its place",
    "ip_w1 ip_times?": "The IP windows, numbered from 1, and their edges (ms), where the file has them",
    "voltage current stacking_error ip_error?": "Voltage (V), current (A), deviation of the stacks (fraction) and "
    "error of `ip`, where the file has them. Its other columns of numbers are kept too",
}

SITE = {
    "label": "Its name on the map and among the waypoints",
    "station": "Distance along the line as the crew measures it (m)",
    "slope": "The steepest slope of the DEM there (°)",
    "steep": "True where that exceeds `MAX_SLOPE`",
}
PLAN = {
    "OUTPUT": {
        **QUADRUPOLE,
        "sequence": "Its place in the field order, from 1",
        "setup channel": "The group of readings that are taken at once, and its place in that group, both from 1",
        "point": "The number of its sounding point, if it has one",
        "k": "Geometric factor (m)",
        "depth": "Median depth of investigation in uniform flat ground (m)",
        "expected_mv": "The voltage for `CURRENT` and `RESISTIVITY` (mV)",
        "weak": "True where that is under `MIN_VOLTAGE`",
        "remote_error": "The error of taking a remote electrode as infinitely far (fraction)",
        "resistance rhoa ip": "Empty, for the measured values",
        **VALIDITY,
    },
    "OUTPUT_ELECTRODES": {
        **ELECTRODES,
        **SITE,
        "role": "What it is used for: current, potential, both or unused",
        "note": "A remark for the crew, as that an obstacle has moved it",
    },
}

VOLUME_CELL = {
    "depth elevation": "The depth of the cell's centre below the ground, and its elevation (m)",
    "width height": "The cell's size (m)",
}
CELL = {**LINE, "distance": "Horizontal distance along the line (m)", **VOLUME_CELL}
RHO = {"rho": "Resistivity (Ωm)"}
IP = {"ip": "Chargeability, in `ip_unit`", **IP_UNIT}
CONFIDENCE = {"confidence": "From 0, where the readings say nothing of the cell, to 1"}
RESOLUTION = {"coverage": "Error-weighted sensitivity, as a share of the best-covered cell's", **CONFIDENCE}
QUALITY_OF_FIT = {"chi2 rms": "χ² and RMS misfit (%) of the inversion that made the cell"}
PREDICTED = {
    **COMPLETED,
    "predicted rhoa_predicted": "The model's resistance (Ω) and apparent resistivity (Ωm)",
    "misfit": "Observed less predicted, in % of the observed value",
}
FITTED_READINGS = {
    **PREDICTED,
    "error_used": "The error to which it was fitted (fraction)",
    "weight": "Its weight in the fit: 1 in full, and 0 if it was left out",
    "blame": "Why it does not fit, such as a swapped electrode or a weak signal",
}
FITTED_IP = {"ip_predicted ip_misfit?": "The model's IP, and observed less predicted, in `ip_unit`, if IP was inverted"}
MENDED = {
    **ELECTRODES,
    "moved": "How far along the line the fit has moved it (m)",
    "fault": "What seems to be wrong with it",
}

RESIDUAL = {**VALIDITY, "fitted residual": "The model's value, and the reading less that, in the readings' unit"}
SINGULAR_POINTS = {
    "line distance": "The line, and the distance along it (m), for a point under a profile",
    "nfg harmonics": "The peak's value, which has no unit, and the number of harmonics that shows it",
    "depth": "The peak's depth below the stations (m). The point lies there",
    ranged("fitted_depth"): "The fitted source's depth below the stations (m); NULL if none settles near the peak",
    "ground_depth fitted_ground_depth": "Those two depths below the DEM (m)",
    "fitted_source": "The kind of the fitted source",
    "fitted_x fitted_y": "Its place, in the layer's CRS",
    "explained": "The share of the variance that it explains",
    "body body_length body_strike": "The number of the long body on which the point lies, its length (m) and, on a "
    "map, its strike (° from north)",
    "label": "The text on the map",
}

FIELDS: dict[str, dict[str, Meanings]] = {
    "checkreadings": {
        "OUTPUT": {
            **COMPLETED,
            "error": "The estimated error of the resistance (fraction)",
            "reciprocal_error repeat_error": "Its difference from its reciprocal, and from its repeat (fractions)",
            "ip_valid decay_roughness?": "Whether the IP decay can be used, and its roughness (fraction), where the "
            "readings have IP windows",
        }
    },
    "importstations": {
        "OUTPUT": {
            **LINE,
            "value": "The reading, in the table's own unit",
            **VALIDITY,
            "unit?": "That unit, where the heading or `UNIT` gives it",
            "distance?": "Distance along the line (m), where the table has it",
            "z_file?": "The table's elevation (m), where a DEM has taken its place",
        }
    },
    "importsurvey": {"OUTPUT": IMPORTED, "OUTPUT_ELECTRODES": ELECTRODES},
    "importsurveys": {"OUTPUT": IMPORTED, "OUTPUT_ELECTRODES": ELECTRODES},
    "invert": {
        "CELLS": {
            **CELL,
            **RHO,
            **IP,
            **RESOLUTION,
            **QUALITY_OF_FIT,
            "ip_chi2 ip_rms": "The same for its IP, with the RMS misfit in `ip_unit`",
        },
        "OUTPUT": {**FITTED_READINGS, **FITTED_IP},
        "OUTPUT_ELECTRODES": MENDED,
    },
    "invertsoundings": {
        "LAYERS": {
            "line distance": "The name of the sounding, and its distance along the line of soundings (m)",
            "layer": "Its number, from 1 at the top",
            ranged("rho"): "Resistivity (Ωm). An end that the readings do not bound is 0 or NULL",
            ranged("ip"): "Chargeability, in `ip_unit`",
            **IP_UNIT,
            ranged("top"): "The depth of its top below the ground (m)",
            ranged("thickness"): "Its thickness (m); the last layer has none",
            "rms ip_rms": "The sounding's RMS misfit (%), and that of its IP in `ip_unit`",
            "doubtful": "True if the readings are not those of level layers",
        },
        "CELLS": {**CELL, **RHO, **IP, **CONFIDENCE},
        "OUTPUT": {
            **PREDICTED,
            "sounding": "The name of its sounding",
            "ab2 mn2": "AB/2, or AO for three electrodes, and MN/2 (m)",
            "shift": "The factor by which its MN reads too high",
            "ip_predicted?": "The model's IP, in `ip_unit`, if IP was inverted",
        },
    },
    "invertsources": {
        "CELLS": {
            "line distance?": "The line, and the distance along it (m), if the stations are one line",
            **VOLUME_CELL,
            "current density": "The current that the cell gives off (A, for readings in mV), and its density (A/m³)",
        },
        "BODY": {
            "shape": "compact or plate",
            f"{ranged('centre_x')} {ranged('centre_y')}": "The place of its centre, in the layer's CRS",
            ranged("centre_depth"): "The depth of its centre below the ground (m)",
            f"{ranged('top_depth')} {ranged('bottom_depth')}": "The depths of its top and its bottom (m)",
            f"{ranged('strike')} {ranged('dip_direction')}": "Strike and dip direction (° from true north)",
            ranged("dip"): "Its dip (°)",
            f"{ranged('length')} {ranged('extent')}": "Its size along the strike, and down the dip (m)",
            "rms": "Its RMS misfit, in the readings' unit",
        },
        "FIT": {**RESIDUAL, "body_fitted": "The value of the body, where `fitted` is that of the image"},
    },
    "inverttimelapse": {
        "CELLS": {
            **CELL,
            "time": "The date (ISO 8601)",
            **RHO,
            "ratio": "`rho` over that of the first date",
            **RESOLUTION,
            **QUALITY_OF_FIT,
        },
        "OUTPUT": FITTED_READINGS,
        "OUTPUT_ELECTRODES": MENDED,
    },
    "invertvolume": {"CELLS": {**VOLUME_CELL, **RHO, **IP, **RESOLUTION}, "OUTPUT": {**FITTED_READINGS, **FITTED_IP}},
    "mergesurveys": {
        "OUTPUT": {
            "line a b m n": "The new name of its line, and the new numbers of its electrodes",
            "source_line?": "The line that it came from, if lines are joined",
            "overlap_difference?": "Its difference from the same reading of an earlier spread (fraction), if lines are "
            "joined",
            "time source_time?": "The earliest date and its own, if spreads of several days become one survey",
            "source_fid?": "Its key in the layer that it came from, if that is a GeoPackage",
        },
        "OUTPUT_ELECTRODES": ELECTRODES,
    },
    "nfgsection": {
        "CELLS": {
            **CELL,
            "depth elevation": "The depth of the cell's centre below the stations, and its elevation (m)",
            "nfg": "The full gradient over its mean at that depth",
        },
        "POINTS": SINGULAR_POINTS,
    },
    "nfgslices": {"POINTS": SINGULAR_POINTS},
    "plangradientsounding": PLAN,
    "planmultielectrode": PLAN,
    "planstations": {
        "OUTPUT": {**LINE, "number": "Its number on the line", "distance": CELL["distance"], **SITE},
    },
    "pseudosection": {
        "CELLS": {
            **CELL,
            "depth elevation": "The cell's ordinate, downwards and upwards. These are not true places",
            "ordinate": "The name of that ordinate",
            "rhoa?": "The median of the readings (Ωm). It has the name and the unit of `FIELD` if that is another",
            "ip?": "Their median IP, in `ip_unit`, where they have any",
            **IP_UNIT,
            "readings": "How many readings fall in the cell",
        }
    },
    "pureanomaly": {
        "OUTPUT": {
            **VALIDITY,
            "normal": "The electrode's own field with the base level, in the readings' unit",
            "anomaly": "The reading less that",
        }
    },
    "reducesp": {
        "OUTPUT": {
            **VALIDITY,
            "reduced": "The station's potential, in the readings' unit, and per ampere if there is a current",
            "reduced_unit?": "That unit, if there is a current",
            "drift": "What was subtracted from the reading, in its own unit",
            "misclosure": "On a reading that closes a loop: its difference, less the sum of the earlier ones along "
            "that loop, in the unit of `reduced`",
            "residual": "Its difference, less the adjusted one, in that unit",
        }
    },
    "simulatereadings": {
        "OUTPUT": {
            **COMPLETED,
            "resistance k rhoa": "Simulated resistance (Ω), geometric factor (m) and apparent resistivity (Ωm)",
            "ip ip_unit": "Simulated chargeability, and its unit, which is mV/V",
            "error ip_error?": "The noise (fraction, and mV/V), if any was added",
        }
    },
    "simulatestations": {"OUTPUT": {**VALIDITY, "value": "The simulated potential, in mV if `STRENGTH` is"}},
    "spterraincorrection": {
        "OUTPUT": {
            **VALIDITY,
            "corrected": "The potential on the datum, in the readings' unit",
            "datum ground": "The elevations of the datum and of the station on the ground (m)",
            "trend?": "The elevation trend, in the readings' unit, if it was removed",
        }
    },
    "spthinsheet": {
        "OUTPUT": {
            **LINE,
            ranged("origin"): "The distance of the top edge along the line (m)",
            f"{ranged('top_depth')} {ranged('bottom_depth')}": "Each edge's depth below the stations over the top "
            "edge (m)",
            "ground_depth bottom_ground_depth": "Each edge's depth below the DEM (m)",
            ranged("dip"): "0° to 180° from the direction of rising distance",
            "dip_angle dip_direction": "The dip from 0° to 90°, and its bearing from true north (°)",
            ranged("amplitude"): "M, in the readings' unit",
            ranged("base_level"): "The base level at the origin, in the readings' unit",
            ranged("regional"): "The slope of the regional field, in the readings' unit per metre",
            "rms": "The RMS misfit, in the readings' unit",
            "warnings": "Any doubts about the fit",
        },
        "FIT": RESIDUAL,
    },
    "terraincorrection": {
        "OUTPUT": {
            **COMPLETED,
            "k_terrain": "The geometric factor with the terrain (m)",
            "terrain_factor": "`k`/`k_terrain`: the factor by which the terrain alone changes `rhoa`",
            "rhoa_corrected": "Apparent resistivity without the terrain's effect (Ωm)",
        }
    },
    "volumesection": {
        "CELLS": {
            **CELL,
            "rho ip coverage confidence?": "The values of the volume, whichever it has, in their own units",
            **IP_UNIT,
        }
    },
}


def names_in(key: str) -> list[str]:
    return key.rstrip("?").split()
