package eu.sdep.app.support;

import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** A valid v0 activity, to be changed field by field. Fields go by dotted paths such as {@code address.postCode}. */
public final class ActivityJson {
    public static final String STREET = "Mill Lane";
    public static final String URL = "https://rentals.example/17";
    public static final String REGISTRATION = "R-2291";

    private static final JsonMapper JSON = JsonMapper.shared();

    private final ObjectNode activity = (ObjectNode) JSON.readTree("""
            {"url":"%s",
             "address":{"thoroughfare":"%s","locatorDesignatorNumber":8,"postCode":"4411ZX","postName":"Eastby"},
             "registrationNumber":"%s","numberOfGuests":2,"countryOfGuests":["SWE","PRT"],
             "temporal":{"startDatetime":"2026-03-06T15:00:00Z","endDatetime":"2026-03-09T09:30:00Z"}}""".formatted(URL, STREET, REGISTRATION));

    private ActivityJson() {}

    public static ActivityJson activity(String activityId, String areaId) {
        return new ActivityJson().with("activityId", activityId).with("areaId", areaId);
    }

    /** Activities with the ids {@code <prefix>-0}, {@code <prefix>-1} and so on. */
    public static List<ActivityJson> activities(String prefix, int count, String areaId) {
        return IntStream.range(0, count)
                .mapToObj(index -> activity(prefix + "-" + index, areaId))
                .toList();
    }

    public ActivityJson with(String path, Object value) {
        parent(path).set(key(path), JSON.valueToTree(value));
        return this;
    }

    /** Puts JSON text in as it is, so that it can be what no serialiser would write. */
    public ActivityJson withRaw(String path, String json) {
        parent(path).putRawValue(key(path), new RawValue(json));
        return this;
    }

    public ActivityJson without(String path) {
        parent(path).remove(key(path));
        return this;
    }

    @Override
    public String toString() {
        return JSON.writeValueAsString(activity);
    }

    private ObjectNode parent(String path) {
        return path.contains(".") ? (ObjectNode) activity.get(path.substring(0, path.indexOf('.'))) : activity;
    }

    private static String key(String path) {
        return path.substring(path.indexOf('.') + 1);
    }
}
