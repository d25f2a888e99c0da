package eu.sdep.command.erasure;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Result;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Event;
import eu.sdep.events.HoldEvent;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.HoldEvent.HoldReleased;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.log.EventLog;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An authority keeps the stays that it investigates from erasure. */
@Component
record Holds(Commands commands, EventLog log, Eraser eraser) {
    sealed interface HoldCommand extends StreamCommand {
        HoldEvent event();

        @Override
        default StreamId stream() {
            return event().stream();
        }

        /** Placing a hold that stands stores nothing. */
        record PlaceHold(HoldPlaced event) implements HoldCommand {
            @Override
            public Decision decide(@Nullable Event last) {
                return Decision.storeUnlessSame(event, last);
            }
        }

        record ReleaseHold(HoldReleased event) implements HoldCommand {
            @Override
            public Decision decide(@Nullable Event last) {
                return last instanceof HoldPlaced ? Decision.store(event) : Decision.notFound("Hold");
            }
        }
    }

    Result place(Caller caller, String platformId, String activityId) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        return commands.send(Terms.as(PartyKind.AUTHORITY, caller), () -> {
            if (!authoritiesOf(platformId, activityId).contains(authorityId)) {
                throw Refused.notFound("Activity");
            }
            return new HoldCommand.PlaceHold(new HoldPlaced(authorityId, platformId, activityId));
        });
    }

    /**
     * Releases a hold, and erases what it has kept from an erasure. An authority releases its own, also when it is
     * deactivated. The operator releases anyone's, because the holder may be gone.
     *
     * @param authorityId the holder; the operator needs it only if several authorities hold the activity
     * @return the position reached
     */
    long release(Caller caller, String platformId, String activityId, @Nullable String authorityId) {
        boolean operator = caller.require(Role.WRITE).has(Role.OPERATOR);
        Set<String> candidates = operator
                ? authoritiesOf(platformId, activityId)
                : Set.of(caller.require(Role.AUTHORITY).id());
        List<HoldReleased> standing = candidates.stream()
                .filter(holder -> authorityId == null || authorityId.equals(holder))
                .map(holder -> new HoldReleased(holder, platformId, activityId))
                .filter(release -> log.last(release.stream())
                        .filter(last -> last.event() instanceof HoldPlaced)
                        .isPresent())
                .toList();
        if (standing.size() > 1) {
            throw Refused.query(FieldError.at(
                    "competentAuthorityId", "missing", "is required, because several authorities hold this activity"));
        }
        HoldReleased release = standing.stream().findAny().orElseThrow(() -> Refused.notFound("Hold"));
        commands.send(Terms.of(caller.origin()), () -> new HoldCommand.ReleaseHold(release));
        eraser.eraseReleased(release.stream());
        return log.head();
    }

    private Set<String> authoritiesOf(String platformId, String activityId) {
        return log.stream(StreamId.activity(platformId, activityId)).stream()
                .flatMap(entry -> entry.event() instanceof ActivitySubmitted version
                        ? Stream.of(version.area().authorityId())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }
}
