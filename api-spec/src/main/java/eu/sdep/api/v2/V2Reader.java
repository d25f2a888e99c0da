package eu.sdep.api.v2;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.BatchEnvelope;
import eu.sdep.api.input.Checked;
import eu.sdep.api.input.Fields;
import eu.sdep.api.input.RequestType;
import eu.sdep.api.model.ListingStep;
import eu.sdep.events.Address;
import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent.Flag;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads the batches about listings. A fault in the envelope refuses all of one, and a fault in an item only that item. */
public record V2Reader(String key, RequestType type, Function<Fields, Supplier<ListingStep>> fields) {
    public static final V2Reader LISTINGS =
            new V2Reader("listings", RequestType.of(V2Requests.Listing.class), V2Reader::submission);
    public static final V2Reader SCREENINGS =
            new V2Reader("screenings", RequestType.of(V2Requests.Screening.class), V2Reader::screening);
    public static final V2Reader ACKNOWLEDGEMENTS = new V2Reader(
            "acknowledgements", RequestType.of(V2Requests.Acknowledgement.class), V2Reader::acknowledgement);

    /** @param listingId exactly as it was sent; null if it was no text */
    public record Sent(@Nullable String listingId, Checked<ListingStep> step) {}

    public List<Sent> read(InputStream body) {
        return new BatchEnvelope<>(key, true, this::item).read(body);
    }

    private Sent item(JsonNode item) {
        if (!item.isObject()) {
            return new Sent(
                    null, Checked.invalid(List.of(new FieldError(List.of(), "model_type", "must be an object"))));
        }
        List<FieldError> errors = new ArrayList<>();
        var read = new Fields(type, item, errors);
        Supplier<ListingStep> step = fields.apply(read);
        return new Sent(
                read.asSent("listingId"), errors.isEmpty() ? Checked.valid(step.get()) : Checked.invalid(errors));
    }

    private static Supplier<ListingStep> submission(Fields fields) {
        String listingId = fields.text("listingId");
        String name = fields.text("listingName");
        String areaId = fields.text("areaId");
        String authorityId = fields.text("competentAuthorityId");
        String url = fields.text("url");
        Address address = ActivityReader.address(fields.object("address"));
        Boolean declared = fields.looseBool("declaredAsShortTermRental");
        String number = fields.text("registrationNumber");
        return () -> new ListingStep.Submit(
                listingId,
                requireNonNull(areaId),
                authorityId,
                requireNonNull(declared),
                new ListingDetails(name, requireNonNull(url), number, requireNonNull(address)));
    }

    private static Supplier<ListingStep> screening(Fields fields) {
        String platformId = fields.text("platformId");
        String listingId = fields.text("listingId");
        Instant createdAt = fields.instant("createdAt", true);
        List<Flag> flags = fields.choices("flags", Flag.class);
        return () -> new ListingStep.Screen(
                requireNonNull(platformId), requireNonNull(listingId), requireNonNull(createdAt), flags);
    }

    private static Supplier<ListingStep> acknowledgement(Fields fields) {
        String listingId = fields.text("listingId");
        Instant createdAt = fields.instant("createdAt", true);
        return () -> new ListingStep.Acknowledge(requireNonNull(listingId), requireNonNull(createdAt));
    }
}
