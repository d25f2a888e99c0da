"""Writes src/main/resources/geometry/epsg.json: the datums, shifts and systems that the product knows."""

import json
import math
import re
from typing import Any

from registry import MODULE, credit, extent, in_union, rows, systems

# Names that ArcGIS or older programs write, and that the dataset does not list.
OLD_NAMES = {
    6126: ["LKS94 (ETRS89)"],
    6171: ["Reseau Geodesique Francais 1993"],
    6179: ["Dealul Piscului 1970"],
    6183: ["Graciosa Base SW 1948"],
    6184: ["Sao Braz"],
    6207: ["Datum Lisboa Hayford"],
    6265: ["Roma 1940"],
    6299: ["ire65"],
    6312: ["hermannskogel"],
    6314: ["potsdam"],
    6156: ["Jednotne Trigonometricke Site Katastralni", "System Jednotne Trigonometricke Site Katastralni"],
    6258: ["European Terrestrial Reference System 1989", "Hellenic Terrestrial Reference System 2007"],
    6666: ["Datum Lisboa Bessel"],
    6326: ["World Geodetic System 1984"],
}
OLD_CODES = {3844: [31700], 3857: [3785, 102100, 102113, 900913], 5514: [102067]}
# Where a datum has no shift, it takes that of its twin: MGI of MGI 1901, and Pulkovo 1942(58) of 1942(83).
BORROWS_SHIFTS = {6312: 1031, 6179: 6178}
# The shift for the whole former Soviet Union, cut to the Baltic states. It agrees best with PROJ there.
PREFERRED_SHIFTS = {15865: [20.86, 53.89, 28.24, 59.75]}
COORDINATE_FRAME = (1032, 1034, 1038, 1039, 1133, 9607, 9636)
TIMELESS = COORDINATE_FRAME + (1031, 1033, 1035, 1037, 1061, 1062, 1063, 9603, 9606)
# The methods that ProjectionReader knows.
METHODS = (1024, 1041, 1042, 1043, 1111, 9801, 9802, 9806, 9807, 9809, 9815, 9819, 9820)
ARC_SECOND = math.radians(1 / 3600)


def key(name: str) -> str:
    return re.sub("[^a-z0-9]", "", re.sub("^d_", "", name.lower()))


def measure(value: float | None, unit: int) -> float:
    """In metres, radians or as a ratio."""
    if not value:
        return 0
    if unit == 9110:
        degrees, digits = f"{abs(value):.12f}".split(".")
        seconds = int(degrees) * 3600 + int(digits[:2]) * 60 + float(f"{digits[2:4]}.{digits[4:]}")
        return math.copysign(seconds, value) * ARC_SECOND
    return value * rows("select conv_factor from unit_of_measure where auth_name = 'EPSG' and code = ?", unit)[0][0]


def short(number: float, digits: int) -> float:
    rounded = round(number, digits)
    return int(rounded) if rounded == int(rounded) else rounded


def aliases(table: str, code: int, source: str = "%") -> list[str]:
    sql = "select alt_name from alias_name where (table_name, auth_name, code) = (?, 'EPSG', ?) and source like ?"
    return [row[0] for row in rows(sql, table, code, source)]


DATUMS = {
    row["code"]: row
    for row in rows(
        """select d.code, d.name, e.semi_major_axis, m.longitude, m.uom_code,
               coalesce(inv_flattening, round(semi_major_axis / (semi_major_axis - semi_minor_axis), 9)) inverse
           from geodetic_datum d
           join ellipsoid e on (e.auth_name, e.code) = (d.ellipsoid_auth_name, d.ellipsoid_code)
           join prime_meridian m on (m.auth_name, m.code) = (d.prime_meridian_auth_name, d.prime_meridian_code)
           where d.auth_name = 'EPSG' and not d.deprecated"""
    )
}
BASES = rows("select code, name, datum_code from geodetic_crs where auth_name = 'EPSG' and not deprecated")
DATUM_OF = {row["code"]: row["datum_code"] for row in BASES}
HELMERTS = [
    row
    for row in rows("select * from helmert_transformation where auth_name = 'EPSG' and not deprecated")
    if row["method_code"] in TIMELESS and row["accuracy"] is not None and row["accuracy"] < 50
]
# A datum that differs from another only in its prime meridian is listed with that other one.
AT_GREENWICH = {
    DATUM_OF[row[0]]: DATUM_OF[row[1]]
    for row in rows(
        """select source_crs_code, target_crs_code from other_transformation
           where auth_name = 'EPSG' and not deprecated and method_code = 9601 and accuracy = 0"""
    )
}
SYSTEMS = systems()
USED = {AT_GREENWICH.get(each["datum"], each["datum"]) for each in SYSTEMS}
LIKE_WGS_84 = (
    {6326, 6258}
    | {row[0] for row in rows("select member_code from geodetic_datum_ensemble_member where ensemble_code in (6326, 6258)")}
    | {code for code, datum in DATUMS.items() if datum["name"].startswith("International Terrestrial Reference Frame")}
    | {
        DATUM_OF[row["source_crs_code"]]
        for row in HELMERTS
        if row["target_crs_code"] == 4326
        and not any(row[name] for name in ("tx", "ty", "tz"))
        and DATUM_OF.get(row["source_crs_code"]) in USED
        and DATUMS[DATUM_OF[row["source_crs_code"]]]["semi_major_axis"] == 6378137
    }
)


def helmert(row: Any) -> list[float]:
    """In the position vector convention, about the centre of the Earth."""
    sign = -1 if row["method_code"] in COORDINATE_FRAME else 1
    move = [measure(row["t" + axis], row["translation_uom_code"]) for axis in "xyz"]
    turn = [sign * measure(row["r" + axis], row["rotation_uom_code"]) for axis in "xyz"]
    pivot = [measure(row["p" + axis], row["pivot_uom_code"]) for axis in "xyz"]
    scale = measure(row["scale_difference"], row["scale_difference_uom_code"])
    for i in range(3):
        j, k = (i + 1) % 3, (i + 2) % 3
        move[i] -= scale * pivot[i] + (1 + scale) * (turn[j] * pivot[k] - turn[k] * pivot[j])
    return move + [angle / ARC_SECOND for angle in turn] + [scale * 1e6]


def shifts(datum: int, borrowed: bool) -> list[dict[str, Any]]:
    found: list[dict[str, Any]] = []
    for row in HELMERTS:
        source, target = DATUM_OF.get(row["source_crs_code"]), DATUM_OF.get(row["target_crs_code"])
        sign = 1 if source == datum and target in LIKE_WGS_84 else -1 if target == datum and source in LIKE_WGS_84 else 0
        area = extent("helmert_transformation", row["code"]) if sign else None
        # The box of a shift for the sea would also take the land beside it.
        on_land = area and ("onshore" in area["description"] or "offshore" not in area["description"])
        if area and on_land and (in_union(area) or row["code"] in PREFERRED_SHIFTS):
            found.append(
                {
                    "epsg": row["code"],
                    "accuracy": row["accuracy"],
                    "bbox": PREFERRED_SHIFTS.get(row["code"], [area[side] for side in ("west", "south", "east", "north")]),
                    "borrowed": borrowed,
                    "helmert": [short(sign * value, 6) for value in helmert(row)],
                }
            )
    found.sort(key=lambda shift: (max(shift["accuracy"], 1), size(shift["bbox"]), shift["accuracy"], -shift["epsg"]))
    found.sort(key=lambda shift: shift["epsg"] not in PREFERRED_SHIFTS)
    return [shift for at, shift in enumerate(found) if not any(covers(better, shift) for better in found[:at])]


def size(box: list[float]) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])


def covers(one: dict[str, Any], other: dict[str, Any]) -> bool:
    box, inner = one["bbox"], other["bbox"]
    return box[0] <= inner[0] and box[1] <= inner[1] and box[2] >= inner[2] and box[3] >= inner[3]


def datums() -> list[dict[str, Any]]:
    result = []
    for code in sorted(USED | LIKE_WGS_84, key=lambda code: (code not in (6326, 6258), code not in USED, code)):
        codes = [code] + [other for other, same in AT_GREENWICH.items() if same == code]
        bases = [base for base in BASES if base["datum_code"] in codes]
        own = [name for each in codes for name in [DATUMS[each]["name"], *aliases("geodetic_datum", each, "ESRI")]]
        other = [name for each in codes for name in aliases("geodetic_datum", each)] + [base["name"] for base in bases]
        own_shifts = [] if code in LIKE_WGS_84 else shifts(code, False) + shifts(BORROWS_SHIFTS.get(code, 0), True)
        if code in LIKE_WGS_84 or own_shifts:
            result.append(
                {
                    "codes": codes,
                    "bases": [base["code"] for base in bases],
                    "names": {key(name) for name in own + OLD_NAMES.get(code, [])},
                    "other": {key(name) for name in other},
                    "ellipsoid": {"major": DATUMS[code]["semi_major_axis"], "inverseFlattening": DATUMS[code]["inverse"]},
                    "shifts": own_shifts,
                }
            )
    taken = {name for datum in result for name in datum["names"]}
    for datum in result:
        datum["names"] = sorted((datum["names"] | (datum.pop("other") - taken)) - {""})
    return result


def system(row: Any) -> dict[str, Any]:
    datum = DATUMS[row["datum"]]
    axis = rows("select * from axis where (coordinate_system_auth_name, coordinate_system_code) = ('EPSG', ?)", row["axes"])
    with_heights = rows("select code from compound_crs where auth_name = 'EPSG' and horiz_crs_code = ?", row["code"])
    if not row["conversion"]:
        sql = "select code from geodetic_crs where auth_name = 'EPSG' and type = 'geographic 3D' and datum_code = ?"
        with_heights += rows(sql, row["datum"])
    unit = measure(1, axis[0]["uom_code"])
    result = {
        "codes": [row["code"]] + [each[0] for each in with_heights] + OLD_CODES.get(row["code"], []),
        "names": sorted({key(name) for name in [row["name"], *aliases(row["kind"], row["code"], "ESRI%")]}),
        "datum": row["datum"],
        "meridian": short(math.degrees(measure(datum["longitude"], datum["uom_code"])), 10),
        "unit": short(unit if row["conversion"] else math.degrees(unit), 10),
    }
    for conversion in rows("select * from conversion where auth_name = 'EPSG' and code = ?", row["conversion"]):
        result |= {"method": conversion["method_code"], "parameters": {}}
        for n in range(1, 8):
            if conversion[f"param{n}_code"]:
                unit_code = conversion[f"param{n}_uom_code"]
                value = measure(conversion[f"param{n}_value"], unit_code)
                is_angle = 9100 < unit_code < 9200
                result["parameters"][conversion[f"param{n}_code"]] = short(math.degrees(value) if is_angle else value, 10)
    return result


def is_variant(row: Any) -> bool:
    """Such a system repeats another one with other axes, and is listed after it."""
    return bool(re.search(r"\((z?E-N|N-z?E|lon-lat)\)|Krovak$", row["name"]))


def lines(items: list[dict[str, Any]]) -> str:
    return "[\n" + ",\n".join(json.dumps(item, separators=(",", ":")) for item in items) + "\n]"


if __name__ == "__main__":
    known = datums()
    codes = {code for each in known for code in each["codes"]}
    listed = [system(row) for row in sorted(SYSTEMS, key=is_variant) if row["datum"] in codes]
    listed = [each for each in listed if "method" not in each or each["method"] in METHODS]
    text = f'{{"source":"{credit()}",\n"datums":{lines(known)},\n"systems":{lines(listed)}}}\n'
    (MODULE / "src/main/resources/geometry/epsg.json").write_text(text)
