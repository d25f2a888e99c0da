package eu.sdep.infra.directory;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import eu.sdep.api.model.Recorded;
import eu.sdep.api.registry.RegistryCase;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.CaseEvent.CaseOrdered;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.settings.Settings;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Puts cases and orders together from their events. Both sides show them, and each first checks that the caller may see them. */
@Component
public record CaseFiles(EventLog log, Directory directory, CaseLookup lookup, Settings settings) {
    /** With its timeline, which holds the steps of its orders too. */
    public RegistryCase caseOf(List<Recorded> history) {
        var opened = (CaseEvent) history.get(0).event();
        List<RegistryCase.Step> timeline = Stream.concat(
                        history.stream().filter(step -> !(step.event() instanceof CaseOrdered)),
                        log.histories(ordersIn(history), opened.authorityId()).values().stream()
                                .flatMap(List::stream))
                .sorted(comparingLong(step -> step.version().position()))
                .map(RegistryCase.Step::of)
                .toList();
        return RegistryCase.of(
                history,
                lookup.dwellingsOf(opened.authorityId(), List.of(opened.caseId()))
                        .get(opened.caseId()),
                today(),
                timeline);
    }

    /** As a list shows them. */
    public List<RegistryCase> cases(String authorityId, List<String> caseIds) {
        List<StreamId> streams =
                caseIds.stream().map(id -> StreamId.caseOf(authorityId, id)).toList();
        Map<StreamId, List<Recorded>> outlines = log.histories(streams, authorityId, """
                version = 1 or version = (select max(version) from event where stream_key = wanted and rare_type in ('CaseUpdated', 'CaseClosed'))""");
        Map<String, String> dwellings = lookup.dwellingsOf(authorityId, caseIds);
        return streams.stream()
                .map(stream -> RegistryCase.of(
                        requireNonNull(outlines.get(stream)), dwellings.get(stream.recordId()), today(), null))
                .toList();
    }

    public static List<StreamId> ordersIn(List<Recorded> history) {
        return history.stream()
                .flatMap(step -> step.event() instanceof CaseOrdered ordered
                        ? Stream.of(StreamId.order(ordered.orderId()))
                        : Stream.empty())
                .toList();
    }

    /**
     * Each order as it stood after this event of it.
     *
     * @param authorityId gets the cases of its own orders, and what they hold; null for any other caller
     * @param now decides whether an order is overdue
     */
    public List<RegistryOrder> orders(List<LogEntry> events, @Nullable String authorityId, Instant now) {
        Map<StreamId, List<Recorded>> histories =
                log.histories(events.stream().map(LogEntry::stream).toList(), authorityId);
        // The event after an order's first one names its case.
        Map<String, String> cases = new HashMap<>();
        for (LogEntry filed : log.at(histories.values().stream()
                        .filter(history -> ((OrderEvent) history.get(0).event())
                                .authorityId()
                                .equals(authorityId))
                        .mapToLong(history -> history.get(0).version().position() + 1)
                        .toArray())
                .values()) {
            if (filed.event() instanceof CaseOrdered ordered) {
                cases.put(ordered.orderId(), ordered.caseId());
            }
        }
        directory.refresh();
        return events.stream()
                .map(entry -> {
                    var order = (OrderEvent) entry.event();
                    String authority = directory
                            .party(PartyKind.AUTHORITY, order.authorityId())
                            .orElseThrow()
                            .latest()
                            .name();
                    return RegistryOrder.of(
                            requireNonNull(histories.get(entry.stream())).subList(0, entry.version()),
                            authority,
                            cases.get(order.orderId()),
                            now);
                })
                .toList();
    }

    private LocalDate today() {
        return LocalDate.now(settings.timeZone());
    }
}
