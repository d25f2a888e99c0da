package eu.sdep.app.demo;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.registry.RegistryCase;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.api.v1.V1BulkRequest;
import eu.sdep.api.v2.V2Requests;
import eu.sdep.events.OrderEvent.Kind;
import eu.sdep.events.OrderEvent.Reply;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A town acts on its findings. It leaves cases, orders and listings in every state. */
record Enforcement(ApiClient town, ApiClient platform, ApiClient screener, RentalSite site) {
    private static final String REGISTRY = "/api/registry/v1";
    private static final Duration USUAL_TIME = Duration.ofDays(14);

    /** So short that the demo has an overdue order when its reader gets there. */
    private static final Duration SHORT_TIME = Duration.ofSeconds(10);

    void pursueFindings() throws IOException, InterruptedException {
        String fake = open("1611-FAKE-0108");
        order(fake, Kind.PROVIDE_INFORMATION, "The number was never issued. Say what the host declared.", SHORT_TIME);
        change(
                fake,
                new RegistryCase.Change(
                        "waiting",
                        null,
                        "Housing team",
                        LocalDate.now(Country.ZONE).plusWeeks(4).toString()));

        String cap = open("1611-CAP-0101");
        town.post(
                REGISTRY + "/cases/" + cap + "/notes",
                new RegistryCase.Note("No platform alone is over the cap. Letter sent to the owner."));
        order(
                cap,
                Kind.PROVIDE_INFORMATION,
                "The dwelling is over the night cap. List its bookings to come.",
                USUAL_TIME);
        platform.post(
                order(cap, Kind.PROVIDE_INFORMATION, "Say since when the listing has been online.", USUAL_TIME)
                        + "/acknowledge",
                Map.of());

        String halt = open("1611-HALT-0109");
        platform.post(
                order(halt, Kind.REMOVE_LISTING, "The registration is suspended.", USUAL_TIME) + "/answer",
                new RegistryOrder.Answer(Reply.CONTESTED, "The host says that an appeal is pending."));

        String crowd = open("1611-CROWD-0102");
        town.post(
                order(crowd, Kind.REMOVE_LISTING, "The dwelling was let to a party of 14.", USUAL_TIME) + "/withdraw",
                Map.of());
        change(crowd, new RegistryCase.Change("closed", "Warning given", "Housing team", null));
    }

    /** The platform says that a listing is gone, and then reports a booking for next week under it. */
    void letAfterRemoval(Home home) throws IOException, InterruptedException {
        platform.post(
                order(open(home.number()), Kind.REMOVE_LISTING, "The dwelling failed its fire inspection.", USUAL_TIME)
                        + "/answer",
                new RegistryOrder.Answer(Reply.COMPLIED, "Removed today."));
        platform.submit(site.report(
                "stay-after-removal",
                new Letting(home, site, LocalDate.now(Country.ZONE).plusWeeks(1), 3, 2, "DEU")));
    }

    /** The town leaves its listings to a screener. */
    void checkListings(Home home) throws IOException, InterruptedException {
        Place place = home.place();
        var address = new V1BulkRequest.AddressRequest(
                place.thoroughfare(),
                home.house(),
                null,
                null,
                place.postCode(),
                place.postName(),
                place.thoroughfare() + " " + home.house());
        List<V2Requests.Listing> sample = Stream.of("pending", "clear", "flagged", "acknowledged")
                .map(id -> new V2Requests.Listing(
                        id,
                        null,
                        home.district().id(),
                        null,
                        "https://" + site.id() + ".example/listings/" + id,
                        address,
                        true,
                        id.equals("clear") ? home.number() : null))
                .toList();
        JsonNode submitted = platform.post("/api/str/v2/listings/bulk", new V2Requests.Listings(sample))
                .requiredAt("/results/0/listing");
        JsonNode screened = screener.post(
                "/api/lsa/v2/listing-screenings/bulk",
                new V2Requests.Screenings(sample.stream()
                        .skip(1)
                        .map(listing -> new V2Requests.Screening(
                                text(submitted, "/platformId"),
                                requireNonNull(listing.listingId()),
                                text(submitted, "/createdAt"),
                                listing.registrationNumber() == null ? List.of("ABS") : List.of()))
                        .toList()));
        platform.post(
                "/api/str/v2/listing-acknowledgements/bulk",
                new V2Requests.Acknowledgements(List.of(new V2Requests.Acknowledgement(
                        "acknowledged", text(screened, "/results/2/listing/createdAt")))));
    }

    private String open(String number) throws IOException, InterruptedException {
        String dwellingId = text(town.get(REGISTRY + "/dwellings?registrationNumber=" + number), "/items/0/dwellingId");
        return text(town.post(REGISTRY + "/cases", new RegistryDwelling.Reference(dwellingId)), "/caseId");
    }

    private void change(String caseId, RegistryCase.Change change) throws IOException, InterruptedException {
        town.patch(REGISTRY + "/cases/" + caseId, change);
    }

    /** About the platform's listing of the case's dwelling. Gives the order's path. */
    private String order(String caseId, Kind kind, String reasons, Duration time)
            throws IOException, InterruptedException {
        JsonNode dwelling =
                town.get(REGISTRY + "/dwellings/" + text(town.get(REGISTRY + "/cases/" + caseId), "/dwellingId"));
        List<String> urls = dwelling.required("activities")
                .valueStream()
                .filter(stay -> text(stay, "/platformId").equals(site.id()))
                .map(stay -> text(stay, "/url"))
                .distinct()
                .toList();
        var request = new RegistryOrder.Request(
                site.id(),
                kind,
                reasons,
                urls,
                text(dwelling, "/registrationNumber"),
                caseId,
                Instant.now().plus(time));
        return REGISTRY + "/orders/" + text(town.post(REGISTRY + "/orders", request), "/orderId");
    }

    private static String text(JsonNode node, String pointer) {
        return node.requiredAt(pointer).asString();
    }
}
