package eu.sdep.verifier;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Counts the events of an export and checks the log's own rules on them. The rules about an event's data apply only to
 * the types and the revisions that are known here. Any other event is counted and accepted.
 */
final class Replay {
    /** The types whose last known revision is not 1. */
    private static final Map<String, Integer> REVISIONS = Map.of("AreaRulesSet", 2);

    private static final Pattern FIELD = Pattern.compile("\\{(\\w+)}");
    private static final Pattern PARTY_OR_AREA = Pattern.compile("(platform|authority|area)/");

    /** The stream of each known type. A name in braces is a field of the event's data. */
    private static final Map<String, String> STREAMS = new LinkedHashMap<>();

    static {
        STREAMS.put("ActivitySubmitted", "activity/{platformId}/{activityId}");
        STREAMS.put("ActivityDeactivated", "activity/{platformId}/{activityId}");
        STREAMS.put("AreaVersioned", "area/{authorityId}/{areaId}");
        STREAMS.put("AreaDeactivated", "area/{authorityId}/{areaId}");
        STREAMS.put("PlatformVersioned", "platform/{clientId}");
        STREAMS.put("PlatformDeactivated", "platform/{clientId}");
        STREAMS.put("AuthorityVersioned", "authority/{clientId}");
        STREAMS.put("AuthorityDeactivated", "authority/{clientId}");
        STREAMS.put("AreaRulesSet", "rules/{authorityId}/{areaId}");
        STREAMS.put("HoldPlaced", "hold/{authorityId}/{platformId}/{activityId}");
        STREAMS.put("HoldReleased", "hold/{authorityId}/{platformId}/{activityId}");
        STREAMS.put("CollectionConfirmed", "collection/{authorityId}");
        STREAMS.put("DwellingsErased", "erasure");
        STREAMS.put("RegistrationRecorded", "registration/{authorityId}/{registrationId}");
        STREAMS.put("RegistrationRemoved", "registration/{authorityId}/{registrationId}");
        STREAMS.put("AuthoritySettingsSet", "settings/{authorityId}");
        STREAMS.put("DwellingsMerged", "dwellings/{authorityId}");
        STREAMS.put("DwellingSplit", "dwellings/{authorityId}");
        STREAMS.put("OrderFiled", "filing/{orderId}");
        Stream.of("ListingSubmitted", "ListingScreened", "ListingAcknowledged")
                .forEach(type -> STREAMS.put(type, "listing/{platformId}/{listingId}"));
        Stream.of("CaseOpened", "CaseUpdated", "CaseNoted", "CaseOrdered", "CaseClosed")
                .forEach(type -> STREAMS.put(type, "case/{authorityId}/{caseId}"));
        Stream.of("OrderIssued", "OrderAcknowledged", "OrderOverdue", "OrderAnswered", "OrderWithdrawn")
                .forEach(type -> STREAMS.put(type, "order/{orderId}"));
    }

    private final Map<String, Long> eventsByType = new LinkedHashMap<>();

    // Both by stream, and only for parties and areas. Activities are too many to remember.
    private final Map<String, Integer> lastVersion = new HashMap<>();
    private final Map<String, String> lastKnownType = new HashMap<>();

    /** The positions of the events that have erasable details and are no activity. */
    private final BitSet otherDetails = new BitSet();

    private @Nullable Instant first;
    private @Nullable Instant last;
    private long activities;
    private long erased;
    private long erasedOthers;

    Replay() {
        STREAMS.keySet().forEach(type -> eventsByType.put(type, 0L));
    }

    void apply(StoredEvent event) {
        require(last == null || !event.time().isBefore(last), event, "is dated before the one that precedes it");
        String stream = STREAMS.get(event.type());
        if (stream != null && event.revision() >= 1 && event.revision() <= REVISIONS.getOrDefault(event.type(), 1)) {
            require(
                    event.stream().equals(fill(stream, event.data())),
                    event,
                    "is in another stream than its content names");
            if (event.isActivityVersion()) {
                require(
                        isOpen(event.data().path("area")),
                        event,
                        "is filed under an area that is unknown or deactivated");
            } else if (event.type().equals("DwellingsErased")) {
                event.data().path("spans").forEach(span -> countErased(event, span));
            }
        }
        if (PARTY_OR_AREA.matcher(event.stream()).lookingAt()) {
            int expected = lastVersion.merge(event.stream(), 1, Integer::sum);
            require(event.version() == expected, event, "skips or repeats a version");
            if (stream != null) {
                lastKnownType.put(event.stream(), event.type());
            }
        }
        if (event.isActivityVersion()) {
            activities += event.version() == 1 ? 1 : 0;
        } else if (!event.detailsDigest().isEmpty()) {
            otherDetails.set(Math.toIntExact(event.position()));
        }
        eventsByType.merge(event.type(), 1L, Long::sum);
        first = first == null ? event.time() : first;
        last = event.time();
    }

    /** What the export holds, as lines for a person. */
    List<String> summary(Checkpoint signed) {
        List<String> lines = new ArrayList<>();
        lines.add("Log: " + signed.origin());
        lines.add("Root: " + signed.root().base64());
        lines.add("Events: " + signed.size() + (first == null ? "" : ", from " + first + " to " + last));
        eventsByType.forEach((type, count) -> {
            if (count > 0) {
                lines.add("  " + TextForms.printable(type) + ": " + count);
            }
        });
        long deactivated = eventsByType.getOrDefault("ActivityDeactivated", 0L);
        lines.add(tally("Platforms", endingIn("PlatformVersioned"), endingIn("PlatformDeactivated")));
        lines.add(tally("Authorities", endingIn("AuthorityVersioned"), endingIn("AuthorityDeactivated")));
        lines.add(tally("Areas", endingIn("AreaVersioned"), endingIn("AreaDeactivated")));
        lines.add(tally("Activities", activities - deactivated, deactivated));
        lines.add("Activity versions whose dwelling details were erased: " + (erased - erasedOthers));
        if (erasedOthers > 0) {
            lines.add("Versions of other records whose details were erased: " + erasedOthers);
        }
        return lines;
    }

    private static String fill(String stream, JsonNode data) {
        return FIELD.matcher(stream)
                .replaceAll(field ->
                        Matcher.quoteReplacement(data.path(field.group(1)).stringValue("")));
    }

    private boolean isOpen(JsonNode area) {
        String stream = fill("area/{authorityId}/{areaId}", area);
        return "AreaVersioned".equals(lastKnownType.get(stream))
                && area.path("version").longValue(Long.MAX_VALUE) <= lastVersion.getOrDefault(stream, 0);
    }

    private void countErased(StoredEvent erasure, JsonNode span) {
        long from = span.path("from").longValue(0);
        long to = span.path("to").longValue(0);
        require(0 < from && from <= to && to < erasure.position(), erasure, "erases what does not precede it");
        erased += to - from + 1;
        erasedOthers +=
                otherDetails.get(Math.toIntExact(from), Math.toIntExact(to + 1)).cardinality();
    }

    private long endingIn(String type) {
        return Collections.frequency(lastKnownType.values(), type);
    }

    private static String tally(String name, long current, long deactivated) {
        return name + ": " + current + " current, " + deactivated + " deactivated";
    }

    private static void require(boolean rule, StoredEvent event, String breach) {
        if (!rule) {
            throw new ProofFailure("The event at position " + event.position() + " " + breach + ".");
        }
    }
}
