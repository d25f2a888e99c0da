package eu.sdep.command.listing;

import eu.sdep.api.common.BulkStatus;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.ErrorBody;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.Checked;
import eu.sdep.api.model.ListingStep;
import eu.sdep.api.model.ListingVersion;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.v2.V2BulkResult;
import eu.sdep.api.v2.V2Reader;
import eu.sdep.api.v2.V2Requests;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Result;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.listing.ListingHandler.ChangeListings;
import eu.sdep.command.party.Parties;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.ListingVersions;
import eu.sdep.infra.log.Origin;
import eu.sdep.infra.log.WriteThrottle;
import eu.sdep.infra.web.Bodies;
import eu.sdep.infra.web.Route;
import eu.sdep.infra.web.Written;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record ListingWriteRoutes(
        Commands commands, Parties parties, Retries retries, WriteThrottle throttle, ListingVersions versions) {
    private static final FieldError ERASED =
            FieldError.at("listingId", Cause.NOT_FOUND.type(), "the listing has been erased since");

    @Retention(RetentionPolicy.RUNTIME)
    @ApiResponse(responseCode = "201", description = "Every item is stored")
    @ApiResponse(responseCode = "200", description = "Some items were refused")
    @ApiResponse(
            responseCode = "422",
            description = "Every item, or the request as a whole, was refused",
            content = @Content(schema = @Schema(anyOf = {V2BulkResult.class, ErrorBody.class})))
    @interface BulkAnswers {}

    @PostMapping("/api/str/v2/listings/bulk")
    @Route(
            id = "postListingsBulkV2",
            summary = "Submits up to 1,000 listings for a random check; sending the same again stores nothing",
            action = "create_bulk",
            resource = "listing",
            body = V2Requests.Listings.class)
    @BulkAnswers
    ResponseEntity<V2BulkResult> submit(Caller caller, RetryKey key, HttpServletRequest request) {
        caller.requireNamedWriter(Role.PLATFORM);
        return carryOut(
                Terms.as(PartyKind.PLATFORM, caller),
                key,
                V2Reader.LISTINGS,
                request,
                () -> parties.enrol(PartyKind.PLATFORM, caller));
    }

    @PostMapping("/api/lsa/v2/listing-screenings/bulk")
    @Route(
            id = "postListingScreeningsBulk",
            summary = "Sets the flags of up to 1,000 listings",
            action = "screen_bulk",
            resource = "listing",
            body = V2Requests.Screenings.class)
    @BulkAnswers
    ResponseEntity<V2BulkResult> screen(Caller caller, RetryKey key, HttpServletRequest request) {
        // The reference asks a screener's token for no client id.
        Origin origin = caller.require(Role.SCREENER, Role.WRITE).identity().clientId() == null
                ? new Origin("sdep:unnamed-screener", caller.requestId())
                : caller.origin();
        return carryOut(Terms.of(origin), key, V2Reader.SCREENINGS, request, () -> 0);
    }

    @PostMapping("/api/str/v2/listing-acknowledgements/bulk")
    @Route(
            id = "postListingAcknowledgementsBulkV2",
            summary = "Acknowledges the flags of up to 1,000 listings",
            action = "acknowledge_bulk",
            resource = "listing",
            body = V2Requests.Acknowledgements.class)
    @BulkAnswers
    ResponseEntity<V2BulkResult> acknowledge(Caller caller, RetryKey key, HttpServletRequest request) {
        return carryOut(
                Terms.as(PartyKind.PLATFORM, caller.require(Role.PLATFORM, Role.WRITE)),
                key,
                V2Reader.ACKNOWLEDGEMENTS,
                request,
                () -> 0);
    }

    private ResponseEntity<V2BulkResult> carryOut(
            Terms terms, RetryKey key, V2Reader reader, HttpServletRequest request, IntSupplier platformVersion) {
        List<V2Reader.Sent> items = reader.read(Bodies.open(request, Bodies.MAX_BATCH_BYTES));
        List<ListingStep> valid = items.stream()
                .map(item -> item.step().value())
                .filter(Objects::nonNull)
                .toList();
        String sender = terms.origin().actor();
        throttle.awaitRoom();
        Result result = commands.send(
                terms.with(retries.of(sender, key, reader.key(), valid)),
                () -> new ChangeListings(sender, valid.isEmpty() ? 0 : platformVersion.getAsInt(), valid));
        V2BulkResult answer = V2BulkResult.of(items, outcomes(result));
        return Written.status(BulkStatus.of(answer.succeeded(), answer.failed()), result.position())
                .body(answer);
    }

    private List<Checked<ListingVersion>> outcomes(Result result) {
        Map<Long, ListingVersion> shown = versions.after(result.items().stream()
                .flatMap(item -> item instanceof Result.Stored stored ? Stream.of(stored.entry()) : Stream.empty())
                .toList());
        return result.items().stream()
                .map(item -> {
                    ListingVersion version = item instanceof Result.Stored stored
                            ? shown.get(stored.entry().position())
                            : null;
                    return version != null
                            ? Checked.valid(version)
                            : Checked.<ListingVersion>invalid(
                                    List.of(item instanceof Result.Rejected rejected ? rejected.error() : ERASED));
                })
                .toList();
    }
}
