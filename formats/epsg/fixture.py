"""Writes src/test/resources/geometry/proj-systems.txt.gz: the .prj files that PROJ writes, and where it puts places."""

import ctypes
import gzip
import os
import re
import subprocess
from typing import Any

from registry import MODULE, PREFIX, STATES, credit, extent, systems

FORMS = ("WKT1:ESRI", "WKT1:GDAL", "WKT2:2019")
PARTIAL_INTERSECTION = DISCARD_IF_MISSING = 1
# Longitudes and latitudes of towns, so that a system is tried on the land that it was made for.
TOWNS = {
    "Austria": "16.37 48.21, 13.04 47.80, 9.75 47.50",
    "Belgium": "4.35 50.85, 2.92 51.23, 5.82 49.68",
    "Bulgaria": "23.32 42.70, 27.91 43.21",
    "Croatia": "15.98 45.81, 13.85 44.87, 18.09 42.65",
    "Cyprus": "33.04 34.68",
    "Czechia": "14.42 50.08, 16.61 49.20, 18.26 49.83",
    "Denmark": "12.57 55.68, 10.20 56.16, 8.45 55.47, 14.71 55.10",
    "Estonia": "24.75 59.44, 22.49 58.25",
    "Finland": "24.94 60.17, 19.94 60.10, 22.27 60.45, 25.73 66.50, 29.76 62.60",
    "France": "2.35 48.86, -4.49 48.39, 7.75 48.58, 4.84 45.76, 5.37 43.30, 3.06 50.63, 8.74 41.93",
    "Germany": "13.40 52.52, 6.96 50.94, 11.58 48.14, 9.99 53.55, 11.03 50.98, 13.74 51.05",
    "Greece": "23.73 37.98, 19.92 39.62, 25.13 35.34, 28.22 36.43",
    "Hungary": "19.04 47.50, 16.59 47.68, 21.63 47.53",
    "Ireland": "-6.26 53.35, -9.05 53.27",
    "Italy": "12.50 41.90, 9.19 45.46, 13.36 38.12, 9.11 39.22, 18.17 40.35",
    "Latvia": "24.11 56.95, 21.01 56.51",
    "Lithuania": "25.28 54.69, 21.14 55.71",
    "Luxembourg": "6.13 49.61",
    "Malta": "14.51 35.90",
    "Netherlands": "4.90 52.37, 6.57 53.22, 5.69 50.85",
    "Poland": "21.01 52.23, 14.55 53.43, 18.65 54.35, 19.94 50.06, 23.16 53.13, 16.93 52.41",
    "Portugal": "-9.14 38.72, -8.61 41.15, -16.92 32.65, -25.67 37.74, -27.22 38.66, -28.63 38.54, -31.13 39.45",
    "Romania": "26.10 44.43, 21.23 45.75, 28.63 44.18",
    "Slovakia": "17.11 48.15, 21.26 48.72",
    "Slovenia": "14.51 46.06, 13.57 45.53",
    "Spain": "-3.70 40.42, 2.17 41.39, -8.54 42.88, -5.99 37.39, 2.65 39.57, -15.43 28.12, -17.92 27.81",
    "Sweden": "18.07 59.33, 11.97 57.71, 13.00 55.60, 20.23 67.86, 14.64 63.18",
    "French Guiana": "-52.33 4.93, -54.03 5.50",
    "Guadeloupe": "-61.53 16.24, -63.08 18.07",
    "Martinique": "-61.07 14.61",
    "Mayotte": "45.23 -12.78",
    "Reunion": "55.45 -20.88",
}


class Point(ctypes.Structure):
    _fields_ = [(name, ctypes.c_double) for name in "xyzt"]


os.environ["PROJ_DATA"] = str(PREFIX / "share/proj")
library = ctypes.CDLL(str(next((PREFIX / "lib").glob("**/libproj.so*"))))


def call(name: str, result: Any, *arguments: Any) -> Any:
    function = getattr(library, "proj_" + name)
    function.restype = result
    value = function(*arguments)
    return ctypes.c_void_p(value) if result is ctypes.c_void_p and value else value


def places(area: Any) -> list[tuple[float, float]]:
    named = re.findall(STATES, area["description"]) or list(TOWNS)
    towns = [town.split() for state in TOWNS if state in named for town in TOWNS[state].split(",")]
    inside = [
        (float(lon), float(lat))
        for lon, lat in towns
        if area["west"] < float(lon) < area["east"] and area["south"] < float(lat) < area["north"]
    ]
    return inside or [(round((area["west"] + area["east"]) / 2, 2), round((area["south"] + area["north"]) / 2, 2))]


def operations(source: int, target: int) -> Any:
    """Without grids, so that the answers do not depend on which ones are installed."""
    search = call("create_operation_factory_context", ctypes.c_void_p, None, None)
    call("operation_factory_context_set_spatial_criterion", None, None, search, PARTIAL_INTERSECTION)
    call("operation_factory_context_set_grid_availability_use", None, None, search, DISCARD_IF_MISSING)
    call("operation_factory_context_set_allow_ballpark_transformations", None, None, search, 0)
    ends = [call("create", ctypes.c_void_p, None, f"EPSG:{code}".encode()) for code in (source, target)]
    east_first = [call("normalize_for_visualization", ctypes.c_void_p, None, end) for end in ends]
    return call("create_operations", ctypes.c_void_p, None, *east_first, search)


def answers(code: int, tried: list[tuple[float, float]]) -> list[str]:
    """Each is x, y, longitude, latitude and the accuracy of the shift. A place for which PROJ has none is left out."""
    result: dict[tuple[float, float], str] = {}
    for target in (4326, 4258):
        found = operations(code, target)
        for lon, lat in tried:
            place = Point(lon, lat, 0, float("inf"))
            best = call("get_suggested_operation", ctypes.c_int, None, found, -1, place)
            if best >= 0 and (lon, lat) not in result:
                used = call("list_get", ctypes.c_void_p, None, found, best)
                mapped = call("trans", Point, used, -1, place)
                accuracy = max(0, call("coordoperation_get_accuracy", ctypes.c_double, None, used))
                digits = 6 if abs(mapped.x) + abs(mapped.y) < 400 else 1
                if abs(mapped.x) < 1e9:
                    result[lon, lat] = f"{mapped.x:.{digits}f} {mapped.y:.{digits}f} {lon:g} {lat:g} {accuracy:g}"
    return list(result.values())


def prjs(code: int, *options: str) -> list[str]:
    """Leaves out the forms that cannot describe the system."""
    command = ["projinfo", "--single-line", "-o", ",".join(FORMS), *options, f"EPSG:{code}"]
    written = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    return [line for line in written.splitlines() if line.endswith("]")]


if __name__ == "__main__":
    call("context_set_enable_network", ctypes.c_int, None, 0)
    lines = [f"# {credit()} Code | name | places | each .prj"]
    for each in systems():
        known = answers(each["code"], places(extent(each["kind"], each["code"])))
        lines.append("|".join([str(each["code"]), each["name"], ",".join(known), *prjs(each["code"])]))
    packed = gzip.compress("\n".join(lines).encode(), mtime=0)
    (MODULE / "src/test/resources/geometry/proj-systems.txt.gz").write_bytes(packed)
