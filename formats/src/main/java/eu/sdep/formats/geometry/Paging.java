package eu.sdep.formats.geometry;

import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Notices a collection that is only one page of a server's answer. Its other pages hold the rest of the area. */
final class Paging {
    private static final String ARCGIS_MARK = "exceededTransferLimit";

    private boolean cutOff;
    private double matched;
    private int features;

    void holds(int count) {
        features = count;
    }

    /** Looks at a member that is no part of the geometry. The parser is at the start of its value. */
    void read(String name, JsonParser json) {
        if (name.equals(ARCGIS_MARK)) {
            cutOff |= json.currentToken() == JsonToken.VALUE_TRUE;
        } else if ((name.equals("numberMatched") || name.equals("totalFeatures"))
                && json.currentToken().isNumeric()) {
            matched = json.getDoubleValue();
        } else if (name.equals("properties") && json.currentToken() == JsonToken.START_OBJECT) {
            for (String property = json.nextName(); property != null; property = json.nextName()) {
                cutOff |= json.nextToken() == JsonToken.VALUE_TRUE && property.equals(ARCGIS_MARK);
                json.skipChildren();
            }
        }
    }

    void requireWhole() {
        if (cutOff || matched > features) {
            throw new UnusableBoundary(
                    Fault.TRUNCATED,
                    "The GeoJSON says that it is only one page of the server's answer. Download the whole layer, or"
                            + " filter it to the features of the area. If these are all of them, save the file again"
                            + " in a GIS.");
        }
    }
}
