package eu.sdep.command.party;

import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.command.decision.Decisions;
import eu.sdep.command.party.PartyCommand.DeactivateParty;
import eu.sdep.command.party.PartyCommand.EnrolParty;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.axon.Commands;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.History;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.Guard;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Platforms and authorities come into being, and are renamed, by their own writes. */
@Component
public final class Parties {
    private final Commands commands;
    private final Decisions decisions;
    private final Directory directory;

    Parties(Commands commands, Decisions decisions, Directory directory) {
        this.commands = commands;
        this.decisions = decisions;
        this.directory = directory;
        commands.subscribeAggregate(Party.class);
    }

    /** The caller's version under the name in its token, made if need be. The directory must be fresh. */
    public PartyVersion enrol(PartyKind kind, Caller caller) {
        String id = caller.id();
        String name = caller.name();
        requireActive(kind, id);
        return directory
                .party(kind, id)
                .map(History::latest)
                .filter(latest -> latest.name().equals(name))
                .orElseGet(() ->
                        directory.version(kind, id, send(new EnrolParty(kind, id, name, UUID.randomUUID()), caller)));
    }

    /** The directory must be fresh. */
    public void requireActive(PartyKind kind, String clientId) {
        if (directory.isDeactivated(kind, clientId)) {
            throw Party.deactivated(kind, clientId);
        }
    }

    /** Returns the position reached. */
    long deactivate(Caller operator, PartyKind kind, String clientId, Precondition precondition) {
        operator.require(Role.OPERATOR, Role.WRITE);
        send(new DeactivateParty(kind, clientId, precondition), operator);
        return directory.refresh();
    }

    private int send(PartyCommand command, Caller caller) {
        return decisions.untilSettled(
                command.stream(), () -> commands.send(command, new AppendTerms(caller.origin(), Guard.NONE)));
    }
}
