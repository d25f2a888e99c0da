"""Reads the EPSG Dataset from the proj.db of the PROJ whose projinfo is on the PATH."""

import re
import shutil
import sqlite3
from pathlib import Path
from typing import Any

PREFIX = Path(shutil.which("projinfo") or exit("Put PROJ's projinfo on the PATH")).resolve().parent.parent
MODULE = Path(__file__).resolve().parent.parent
STATES = (
    "Austria|Belgium|Bulgaria|Croatia|Cyprus|Czechia|Denmark|Estonia|Finland|France|Germany|Greece|Hungary|Ireland"
    "|Italy|Latvia|Lithuania|Luxembourg|Malta|Netherlands|Poland|Portugal|Romania|Slovakia|Slovenia|Spain|Sweden"
    "|French Guiana|Guadeloupe|Martinique|Mayotte|Reunion|St Martin"
)

database = sqlite3.connect(f"file:{PREFIX}/share/proj/proj.db?mode=ro", uri=True)
database.row_factory = sqlite3.Row


def rows(sql: str, *parameters: Any) -> list[sqlite3.Row]:
    return database.execute(sql, parameters).fetchall()


def credit() -> str:
    version = dict(rows("select key, value from metadata"))
    return f"From the EPSG Dataset {version['EPSG.VERSION']}, which IOGP owns, through PROJ {version['PROJ.VERSION']}."


def extent(table: str, code: int) -> sqlite3.Row:
    return rows(
        """select e.name, e.description, west_lon west, south_lat south, east_lon east, north_lat north from usage u
           join extent e on (e.auth_name, e.code) = (u.extent_auth_name, u.extent_code)
           where (object_table_name, object_auth_name, object_code) = (?, 'EPSG', ?)""",
        table,
        code,
    )[0]


def in_union(area: sqlite3.Row) -> bool:
    """Names alone would also take the Dutch Caribbean, and Ireland's namesake in Papua New Guinea."""
    named = re.search(rf"\b({STATES})\b|^Europe", area["description"])
    return bool(named) and area["east"] > -63.1 and area["west"] < 60 and "BES Islands" not in area["name"]


def systems() -> list[sqlite3.Row]:
    """The current geographic and projected systems that are used in a Member State."""
    found = rows(
        """select 'geodetic_crs' kind, code, name, datum_code datum, coordinate_system_code axes, null conversion
           from geodetic_crs where auth_name = 'EPSG' and not deprecated and type = 'geographic 2D'
           union all
           select 'projected_crs', p.code, p.name, g.datum_code, p.coordinate_system_code, p.conversion_code
           from projected_crs p join geodetic_crs g on (g.auth_name, g.code) = ('EPSG', p.geodetic_crs_code)
           where p.auth_name = 'EPSG' and not p.deprecated order by 2"""
    )
    return [each for each in found if each["code"] in (3857, 4326) or in_union(extent(each["kind"], each["code"]))]
