package eu.sdep.formats.geometry;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The member {@code crs}, which GeoJSON had before RFC 7946. A link in it is read as a name, and never followed. */
final class CrsMember {
    /** As in EPSG:28992, urn:ogc:def:crs:EPSG:6.6:28992 and .../def/crs/EPSG/0/28992. */
    private static final Pattern EPSG =
            Pattern.compile("(?:epsg|esri)(?:\\.xml)?(?:[:/][0-9.]{0,12})?[:/#]([0-9]{4,6})\\b");

    private static final Pattern CRS_84 = Pattern.compile("\\bcrs:?84h?$|^wgs ?84$");
    private static final Set<String> NAMING = Set.of("crs", "name", "href", "urn");
    private static final int UNKNOWN = -1;

    private CrsMember() {}

    /** Reads the member's value. Gives its EPSG code, or 0 if it is null. */
    static int code(JsonParser json) {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return 0;
        }
        int code = UNKNOWN;
        int depth = 0;
        do {
            JsonToken token = depth == 0 ? json.currentToken() : json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            String name = json.currentName();
            if (token.isScalarValue() && name != null && code == UNKNOWN) {
                String value = json.getString().strip().toLowerCase(Locale.ROOT);
                code = name.equals("code") ? named("epsg:" + value) : NAMING.contains(name) ? named(value) : UNKNOWN;
            }
        } while (depth > 0);
        return code;
    }

    private static int named(String name) {
        Matcher epsg = EPSG.matcher(name);
        if (epsg.find()) {
            int code = Integer.parseInt(epsg.group(1));
            return code == 0 ? UNKNOWN : code;
        }
        return CRS_84.matcher(name).find() ? Epsg.WGS_84 : UNKNOWN;
    }

    static Crs system(int code) {
        return Epsg.system(code)
                .orElseThrow(() -> UnusableBoundary.crs(
                        "The crs member of the GeoJSON does not give the EPSG code of a system that is supported"));
    }
}
