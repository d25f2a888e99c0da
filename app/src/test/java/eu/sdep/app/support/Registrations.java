package eu.sdep.app.support;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** Sends registrations. An item is JSON text. */
public final class Registrations {
    public static final String REGISTRATIONS = ApiClient.REGISTRY + "/registrations";

    private Registrations() {}

    /** @param fields more of them as JSON, such as {@code "bedPlaces":4} */
    public static String item(String number, String street, String... fields) {
        return """
                {"registrationNumber":"%s",%s"address":{"thoroughfare":"%s","locatorDesignatorNumber":8,\
                "postCode":"4411ZX","postName":"Eastby"}}""".formatted(number, Stream.of(fields).map(field -> field + ",").collect(joining()), street);
    }

    public static Answer send(ApiClient authority, String... items) {
        return authority.post(REGISTRATIONS, ApiClient.JSON, "{\"registrations\":" + List.of(items) + "}");
    }

    /** Gives the id of a registration that must be accepted. */
    public static String store(ApiClient authority, String item) {
        return send(authority, item).expect(200).string("/items/0/registrationId");
    }

    public static List<String> results(ApiClient authority, String... items) {
        return send(authority, items).expect(200).each("/items", "result");
    }
}
