package eu.sdep.command.listing;

import static java.util.stream.Collectors.toMap;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.ListingStep;
import eu.sdep.api.model.ListingVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.command.activity.Destination;
import eu.sdep.command.decision.Command;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.Event;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.ListingEvent.ListingSubmitted;
import eu.sdep.events.PartyEvent;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Regulation;
import eu.sdep.events.StreamId;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.ListingVersions;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides a whole batch, with two queries for all its listings. */
@Component
record ListingHandler(Directory directory, EventLog log, ListingVersions versions, ContentIds contentIds) {
    private static final Decision REPLACED = new Decision.Refuse(
            Cause.TAKEN,
            new FieldError(List.of(), Cause.TAKEN.type(), "replaced by a later item for the same listing"));

    /** @param platformId of the sender; screenings name their own */
    record ChangeListings(String platformId, int platformVersion, List<ListingStep> steps) implements Command {
        @Override
        public boolean isOvertakenBy(Event event) {
            return event instanceof PartyEvent.AuthorityDeactivated
                    || (event instanceof AreaEvent area
                            && steps.stream()
                                    .anyMatch(step -> step instanceof ListingStep.Submit sent
                                            && sent.areaId().equals(area.areaId())));
        }
    }

    /** @param decide gets the listing's state, unless the item is refused without it */
    private record Item(StreamId stream, Function<Listing, Decision> decide) {}

    private record Stored(@Nullable LogEntry last, Listing state) {
        static final Stored NOTHING = new Stored(null, new Listing.Unknown());
    }

    @CommandHandler
    Plan handle(ChangeListings batch) {
        List<Item> items = batch.steps().stream().map(step -> item(batch, step)).toList();
        Map<StreamId, Stored> stored = stored(items.stream().map(Item::stream).toList());
        Set<StreamId> later = new HashSet<>();
        Deque<Plan.Step> steps = new ArrayDeque<>();
        for (int index = items.size() - 1; index >= 0; index--) {
            Item item = items.get(index);
            Stored listing = stored.getOrDefault(item.stream(), Stored.NOTHING);
            steps.addFirst(Plan.Step.after(
                    item.stream(),
                    listing.last(),
                    later.add(item.stream()) ? item.decide().apply(listing.state()) : REPLACED));
        }
        return new Plan(List.copyOf(steps));
    }

    private Item item(ChangeListings batch, ListingStep step) {
        if (step instanceof ListingStep.Acknowledge sent) {
            return new Item(
                    StreamId.listing(batch.platformId(), sent.listingId()),
                    state -> state.decide(new Listing.Acknowledge(sent.createdAt())));
        }
        if (step instanceof ListingStep.Screen sent) {
            Optional<String> platform = directory.clientIdOf(PartyKind.PLATFORM, sent.platformId());
            // No client id has a colon, so a client id that is sent for a public one names no stream.
            return new Item(
                    StreamId.listing(platform.orElse(":" + sent.platformId()), sent.listingId()),
                    state -> platform.isEmpty()
                            ? Listing.notFound("platformId", "platform not found")
                            : state.decide(new Listing.Screen(sent.createdAt(), sent.flags())));
        }
        return submission(batch, (ListingStep.Submit) step);
    }

    private Item submission(ChangeListings batch, ListingStep.Submit sent) {
        Destination destination =
                Destination.of(directory, sent.areaId(), sent.authorityId(), Regulation::takesListings);
        String area =
                destination instanceof Destination.To to ? to.area().stream().value() : sent.areaId();
        String id = sent.listingId() != null
                ? sent.listingId()
                : contentIds.of(
                        0, "listing", batch.platformId(), area, sent.declaredAsShortTermRental(), sent.details());
        return new Item(StreamId.listing(batch.platformId(), id), state -> {
            if (destination instanceof Destination.To to) {
                SealedDetails sealed = SealedDetails.seal(sent.details());
                return state.decide(new Listing.Submit(
                        new ListingSubmitted(
                                batch.platformId(),
                                id,
                                batch.platformVersion(),
                                to.area(),
                                sent.declaredAsShortTermRental(),
                                sealed.digest()),
                        sent.details(),
                        sealed));
            }
            Refusal refusal = ((Destination.Nowhere) destination).refusal();
            FieldError error = refusal.asError();
            return new Decision.Refuse(
                    Cause.BUSINESS_RULE,
                    refusal == Refusal.AREA_FOR_LISTINGS_ONLY
                            ? new FieldError(error.path(), error.code(), "this area is regulated for activities only")
                            : error);
        });
    }

    private Map<StreamId, Stored> stored(List<StreamId> streams) {
        List<LogEntry> last = log.latest(streams).values().stream()
                .map(EventLog.Latest::entry)
                .toList();
        Map<Long, ListingVersion> shown = versions.after(last);
        return last.stream().collect(toMap(LogEntry::stream, entry -> {
            ListingVersion version = shown.get(entry.position());
            return new Stored(
                    entry,
                    Listing.after(
                            (ListingEvent) entry.event(),
                            entry.time(),
                            version == null
                                    ? null
                                    : new Listing.Content(
                                            ListingVersions.submission(entry),
                                            version.submitted(),
                                            version.details())));
        }));
    }
}
