package eu.sdep.formats.geometry;

import java.util.Locale;

/** Why no area can be read from a file. */
enum Fault {
    NOT_A_ZIP,
    NO_SHAPEFILE,
    NO_POLYGONS,
    EMPTY,
    TRUNCATED,
    UNKNOWN_CRS,
    TOO_COMPLEX;

    String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
