package eu.sdep.command.party;

import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Result;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.party.PartyCommand.DeactivateParty;
import eu.sdep.command.party.PartyCommand.EnrolParty;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.History;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Platforms and authorities come into being, and are renamed, by their own writes. */
@Component
public record Parties(Commands commands, Directory directory) {
    /** Gives the number of the caller's current version, which is made if need be. The directory must be fresh. */
    public int enrol(PartyKind kind, Caller caller) {
        Optional<PartyVersion> latest = directory.party(kind, caller.id()).map(History::latest);
        if (latest.isPresent() && latest.get().name().equals(name(kind, caller))) {
            return latest.get().version().number();
        }
        return commands.send(
                        StreamId.party(kind, caller.id()).value(),
                        Terms.as(kind, caller),
                        () -> new EnrolParty(kind, caller.id(), name(kind, caller), UUID.randomUUID()))
                .entry()
                .version();
    }

    Result deactivate(Caller operator, PartyKind kind, String clientId, Precondition precondition) {
        operator.require(Role.OPERATOR, Role.WRITE);
        return commands.send(Terms.of(operator.origin()).with(precondition), () -> new DeactivateParty(kind, clientId));
    }

    private String name(PartyKind kind, Caller caller) {
        return directory
                .party(kind, caller.id())
                .map(known -> newerName(known, caller.name(), caller.identity().issuedAt()))
                .orElse(caller.name());
    }

    /** A token, sign-in or import from before the party's last rename does not rename it. */
    static String newerName(History<PartyVersion> party, String claimed, @Nullable Instant claimedAt) {
        PartyVersion latest = party.latest();
        if (claimedAt == null) {
            return claimed;
        }
        // A token's time has whole seconds, so a name that is new to the party gets the benefit of the doubt.
        boolean doubtful = claimedAt.equals(claimedAt.truncatedTo(ChronoUnit.SECONDS))
                && party.versions().stream().noneMatch(former -> former.name().equals(claimed));
        boolean outdated = claimedAt
                .plusSeconds(doubtful ? 1 : 0)
                .isBefore(latest.version().createdAt());
        return outdated ? latest.name() : claimed;
    }
}
