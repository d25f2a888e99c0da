package eu.sdep.app.support;

import java.util.Arrays;
import java.util.List;

/** Requests on the v1 face. */
public final class V1 {
    public static final String STR = "/api/str/v1";
    public static final String CA = "/api/ca/v1";
    public static final byte[] ZIP = {'P', 'K', 3, 4, 1, 2, 3};

    private V1() {}

    public static ActivityJson stay(String activityId, String areaId) {
        return ActivityJson.activity(activityId, areaId)
                .with("address.fullAddress", "8 Mill Lane, Eastby")
                .with("numberOfGuests", 2)
                .with("countryOfGuests", List.of("SWE", "N/A"));
    }

    public static Multipart area(String areaId) {
        return new Multipart().field("areaId", areaId).file("area.zip", ZIP);
    }

    public static Answer upload(ApiClient authority, Multipart form) {
        return authority.send("POST", CA + "/areas", Multipart.CONTENT_TYPE, form.bytes());
    }

    /** An item is an {@link ActivityJson}, or JSON text. */
    public static Answer submit(ApiClient platform, Object... items) {
        return platform.post(STR + "/activities/bulk", ApiClient.JSON, "{\"activities\":" + Arrays.asList(items) + "}");
    }
}
