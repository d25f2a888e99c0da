package eu.sdep.app.support;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Requests about listings on v2. An item is JSON text. */
public final class Listings {
    private Listings() {}

    /** @param number null for none */
    public static String item(String id, String area, String number, String street, boolean declared) {
        return """
                {"listingId":"%s","areaId":"%s","url":"https://rentals.example/%1$s","declaredAsShortTermRental":%b,"registrationNumber":%s,\
                "address":{"thoroughfare":"%s","locatorDesignatorNumber":8,"postCode":"4411ZX","postName":"Eastby","fullAddress":"%5$s 8"}}""".formatted(id, area, declared, number == null ? null : '"' + number + '"', street);
    }

    public static Answer submit(ApiClient platform, String... items) {
        return platform.post("/api/str/v2/listings/bulk", ApiClient.JSON, "{\"listings\":" + List.of(items) + "}");
    }

    /** @param listing as an answer gave it */
    public static String screening(JsonNode listing, String... flags) {
        return "{\"platformId\":%s,\"listingId\":%s,\"createdAt\":%s,\"flags\":%s}"
                .formatted(
                        listing.get("platformId"),
                        listing.get("listingId"),
                        listing.get("createdAt"),
                        JsonMapper.shared().writeValueAsString(flags));
    }

    public static Answer screen(ApiClient screener, String... items) {
        return screener.post(
                "/api/lsa/v2/listing-screenings/bulk", ApiClient.JSON, "{\"screenings\":" + List.of(items) + "}");
    }

    public static Answer acknowledge(ApiClient platform, JsonNode listing) {
        return platform.post(
                "/api/str/v2/listing-acknowledgements/bulk",
                ApiClient.JSON,
                "{\"acknowledgements\":[" + screening(listing) + "]}");
    }

    /** The listing of a batch's first item, which must be stored. */
    public static JsonNode first(Answer batch) {
        return batch.expect(201).at("/results/0/listing");
    }
}
