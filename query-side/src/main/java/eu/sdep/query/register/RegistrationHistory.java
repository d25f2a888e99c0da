package eu.sdep.query.register;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.events.RegistrationEvent.Standing;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What held for a registration on each day, by all its versions. A later version corrects an earlier one, or follows it. */
public final class RegistrationHistory {
    private static final int MAX_VERSIONS = 200;

    private record Validity(LocalDate from, LocalDate until) {}

    private final NavigableMap<LocalDate, Standing> statuses = new TreeMap<>();
    private final Deque<Validity> validities = new ArrayDeque<>();
    private final NavigableMap<LocalDate, RegistrationRecorded> received = new TreeMap<>();

    /** By registration id. Of a registration with very many versions, the newest are read. */
    public static Map<String, RegistrationHistory> read(Db db, Collection<String> registrationIds, ZoneId zone) {
        Map<String, RegistrationHistory> histories = new HashMap<>();
        db.sql("""
                select (select leaf from event where position = version.position) from unnest(?::text[]) id
                cross join lateral (select position from registration_version where registration_id = id
                                    order by position + 0 desc limit %d) version
                order by position""".formatted(MAX_VERSIONS))
                .param(registrationIds.stream().distinct().toArray(String[]::new))
                .query(row -> {
                    LogEntry entry = Leaves.read(row.getBytes(1));
                    var version = (RegistrationRecorded) entry.event();
                    histories
                            .computeIfAbsent(version.registrationId(), id -> new RegistrationHistory())
                            .add(version, LocalDate.ofInstant(entry.time(), zone));
                });
        return histories;
    }

    /** The versions are added in their order. */
    void add(RegistrationRecorded version, LocalDate day) {
        // A suspension or withdrawal from another day corrects the day. A reinstatement stays, whatever valid version
        // follows.
        if (version.status() != Standing.VALID
                && !statuses.isEmpty()
                && statuses.lastEntry().getValue() == version.status()) {
            statuses.pollLastEntry();
        }
        statuses.tailMap(version.statusSince(), true).clear();
        statuses.put(version.statusSince(), version.status());

        var validity = new Validity(
                requireNonNullElse(version.validFrom(), LocalDate.MIN),
                requireNonNullElse(version.validUntil(), LocalDate.MAX));
        // A term that begins and ends later is a renewal, and leaves the earlier one as it was.
        validities.removeIf(earlier ->
                !validity.from().isAfter(earlier.from()) || !validity.until().isAfter(earlier.until()));
        validities.add(validity);
        received.put(day, version);
    }

    public RegistrationRecorded current() {
        return received.lastEntry().getValue();
    }

    /** Whether this is true today, or was at some time in the year. A later change then accuses nobody of that year. */
    public boolean heldIn(int year, Predicate<RegistrationRecorded> fact) {
        LocalDate first = LocalDate.of(year, 1, 1);
        LocalDate from = requireNonNullElse(received.lowerKey(first), first);
        return fact.test(current())
                || received.subMap(from, first.plusYears(1)).values().stream().anyMatch(fact);
    }

    /** As a check gives it: {@code valid}, {@code suspended}, {@code withdrawn} or {@code expired}. */
    public String statusOn(LocalDate day) {
        Map.Entry<LocalDate, Standing> since = statuses.floorEntry(day);
        Standing status = since == null ? Standing.VALID : since.getValue();
        boolean inTerm = validities.stream().anyMatch(term -> !day.isBefore(term.from()) && !day.isAfter(term.until()));
        return status == Standing.VALID && !inTerm ? "expired" : status.toString();
    }

    public boolean isValidOn(LocalDate day) {
        return statusOn(day).equals(Standing.VALID.toString());
    }

    /** Fewer bed places do not count against the nights from when the register had more. Null sets no limit. */
    public @Nullable Integer bedPlacesOn(LocalDate night) {
        Map.Entry<LocalDate, RegistrationRecorded> then = received.lowerEntry(night);
        Integer now = current().bedPlaces();
        Integer earlier = then == null ? null : then.getValue().bedPlaces();
        return now == null || earlier == null ? now : Integer.valueOf(Math.max(now, earlier));
    }
}
