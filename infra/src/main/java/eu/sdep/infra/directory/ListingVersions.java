package eu.sdep.infra.directory;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.model.ListingVersion;
import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.ListingEvent.ListingSubmitted;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Puts a listing together from its last event and the one that submitted it. Both sides show listings. */
@Component
public record ListingVersions(EventLog log, Directory directory) {
    /** By the position of each of these events. A listing whose details are erased is absent. */
    public Map<Long, ListingVersion> after(Collection<LogEntry> events) {
        Map<Long, EventLog.Latest> submissions =
                log.withDetails(events.stream().mapToLong(ListingVersions::submission), null);
        Map<Long, ListingVersion> versions = new HashMap<>();
        for (LogEntry last : events) {
            EventLog.Latest submission = requireNonNull(submissions.get(submission(last)));
            var submitted = (ListingSubmitted) submission.entry().event();
            if (submission.details() != null) {
                versions.put(
                        last.position(),
                        new ListingVersion(
                                (ListingEvent) last.event(),
                                last.time(),
                                submitted,
                                submission.entry().time(),
                                submission.details().open(ListingDetails.class),
                                directory.version(
                                        PartyKind.PLATFORM, submitted.platformId(), submitted.platformVersion()),
                                directory.version(submitted.area())));
            }
        }
        return versions;
    }

    /** The position of the version that an event is about. */
    public static long submission(LogEntry entry) {
        if (entry.event() instanceof ListingEvent.ListingScreened screened) {
            return screened.submission();
        }
        return entry.event() instanceof ListingEvent.ListingAcknowledged acknowledged
                ? acknowledged.submission()
                : entry.position();
    }
}
