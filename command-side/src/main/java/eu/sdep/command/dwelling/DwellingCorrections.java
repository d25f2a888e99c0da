package eu.sdep.command.dwelling;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.DwellingEvent;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.DwellingLookup;
import eu.sdep.infra.directory.DwellingLookup.Member;
import eu.sdep.infra.log.EventLog;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An authority merges and splits its dwellings. */
@Component
public record DwellingCorrections(Commands commands, DwellingLookup dwellings, EventLog log) {
    /** A correction lasts for as long as one of the spellings that it names is not erased. */
    private static final int MAX_NAMED = 100;

    /** @param dwellingId of the merged dwelling, or of the one that was split off */
    public record Corrected(String dwellingId, long position) {}

    private record Correct(DwellingEvent event) implements StreamCommand {
        @Override
        public StreamId stream() {
            return event.stream();
        }

        @Override
        public Decision decide(@Nullable Event last) {
            return Decision.store(event);
        }
    }

    /** Merging two that are one already stores nothing, so a retry is safe. */
    public Corrected merge(Caller caller, String dwellingId, String otherId) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        List<Member> one = dwellings.spellings(caller, dwellingId);
        if (dwellingId.equals(otherId)) {
            throw Refused.body(
                    FieldError.at("dwellingId", "value_error", "must name another dwelling than the path does"));
        }
        List<Member> other = dwellings.spellings(caller, otherId);
        boolean same = !Collections.disjoint(one, other);
        return new Corrected(
                dwellingId,
                same
                        ? log.head()
                        : store(caller, new DwellingEvent.DwellingsMerged(authorityId, keys(one), keys(other))));
    }

    public Corrected split(Caller caller, String dwellingId, String spelling) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        List<Member> all = dwellings.spellings(caller, dwellingId);
        List<Member> chosen = all.stream()
                .filter(member ->
                        member.number().equals(spelling) || member.dwellingId().equals(spelling))
                .toList();
        if (chosen.isEmpty()) {
            throw Refused.body(FieldError.at(
                    "spelling", "value_error", "must be one of the dwelling's spellings, exactly as listed"));
        }
        if (chosen.size() == all.size()) {
            throw new Refused(
                    Cause.CONFLICT,
                    "The dwelling has no other spelling. To undo a merge, send the id that one part had before it");
        }
        long position = store(
                caller,
                new DwellingEvent.DwellingSplit(
                        authorityId, keys(chosen), !chosen.get(0).number().equals(spelling)));
        if (dwellings.spellings(caller, dwellingId).containsAll(all)) {
            throw new Refused(Cause.CONFLICT, "No merge brought that id into the dwelling, so there is none to undo");
        }
        return new Corrected(chosen.get(0).dwellingId(), position);
    }

    private long store(Caller caller, DwellingEvent event) {
        return commands.send(Terms.as(PartyKind.AUTHORITY, caller), () -> new Correct(event))
                .position();
    }

    private static List<String> keys(List<Member> members) {
        return members.stream().limit(MAX_NAMED).map(Member::key).toList();
    }
}
