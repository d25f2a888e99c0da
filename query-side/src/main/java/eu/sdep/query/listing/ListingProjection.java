package eu.sdep.query.listing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.ErasureEvent;
import eu.sdep.events.Event;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.RegistrationEvent;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.ListingVersions;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Keeps each listing as it is now, with a few statements however large the batch. */
public record ListingProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        submit(lastOfEach(batch, event -> event instanceof ListingEvent.ListingSubmitted));
        advance(lastOfEach(
                batch,
                event -> event instanceof ListingEvent listing && listing.status() != ListingEvent.Phase.PENDING));
        Set<String> changedRegisters = new HashSet<>();
        Set<String> changedSettings = new HashSet<>();
        for (LogEntry entry : batch) {
            if (entry.event() instanceof ErasureEvent.DwellingsErased erased) {
                db.sql("delete from listing where submission = any(?)")
                        .param(erased.positions().toArray())
                        .update();
            } else if (entry.event() instanceof RegistrationEvent registration) {
                changedRegisters.add(registration.authorityId());
            } else if (entry.event() instanceof AuthoritySettingsSet settings) {
                changedSettings.add(settings.authorityId());
            }
        }
        long last = batch.get(batch.size() - 1).position();
        // A large register comes in many batches, and each must not write the same rows again.
        makeDue(changedRegisters, last, "due_since is null");
        makeDue(changedSettings, last, "true");
    }

    private void makeDue(Set<String> authorities, long since, String which) {
        if (!authorities.isEmpty()) {
            db.sql("update listing set due_since = ? where authority_id = any(?) and status = 'pending' and " + which)
                    .param(since)
                    .param(authorities.toArray(String[]::new))
                    .update();
        }
    }

    private static Collection<LogEntry> lastOfEach(List<LogEntry> batch, Predicate<Event> wanted) {
        return batch.stream()
                .filter(entry -> wanted.test(entry.event()))
                .collect(toMap(LogEntry::stream, entry -> entry, (earlier, later) -> later))
                .values();
    }

    private void submit(Collection<LogEntry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        List<ListingEvent.ListingSubmitted> listings = entries.stream()
                .map(entry -> (ListingEvent.ListingSubmitted) entry.event())
                .toList();
        db.sql(
                        "delete from listing using unnest(?::text[], ?::text[]) as next (platform, id) where platform_id = platform and listing_id = id")
                .param(listings.stream().map(ListingEvent::platformId).toArray(String[]::new))
                .param(listings.stream().map(ListingEvent::listingId).toArray(String[]::new))
                .update();
        var rows = new CopyRows(10, 0);
        for (LogEntry entry : entries) {
            var listing = (ListingEvent.ListingSubmitted) entry.event();
            rows.row()
                    .bigint(entry.position())
                    .bigint(entry.position())
                    .timestamp(entry.time())
                    .bigint(entry.position())
                    .text(listing.platformId())
                    .text(listing.listingId())
                    .text(listing.area().authorityId())
                    .text(listing.area().areaId())
                    .text(listing.status().toString())
                    .texts(List.of());
        }
        db.copy(
                "listing (position, submission, created_at, due_since, platform_id, listing_id, authority_id, area_id, status, flags)",
                rows);
    }

    private void advance(Collection<LogEntry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        List<ListingEvent> steps =
                entries.stream().map(entry -> (ListingEvent) entry.event()).toList();
        db.sql("""
                update listing set position = next.position, status = next.status, flags = string_to_array(next.flags, ' '), due_since = null,
                    created_at = (select recorded_at from event where position = next.position)
                from unnest(?::bigint[], ?::bigint[], ?::text[], ?::text[]) as next (submission, position, status, flags)
                where listing.submission = next.submission""")
                .param(entries.stream().mapToLong(ListingVersions::submission).toArray())
                .param(entries.stream().mapToLong(LogEntry::position).toArray())
                .param(steps.stream().map(step -> step.status().toString()).toArray(String[]::new))
                .param(steps.stream()
                        .map(step -> step.flags().stream().map(Enum::name).collect(joining(" ")))
                        .toArray(String[]::new))
                .update();
    }
}
