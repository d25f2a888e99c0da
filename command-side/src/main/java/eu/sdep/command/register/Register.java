package eu.sdep.command.register;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.SentRegistration;
import eu.sdep.api.registry.AuthoritySettings;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Result;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Retry;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.party.Parties;
import eu.sdep.command.register.RegistrationHandler.RecordRegistrations;
import eu.sdep.command.register.RegistrationHandler.RemoveRegistrations;
import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.log.WriteThrottle;
import eu.sdep.infra.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What an authority can do with its register, by request or by file. */
@Component
public record Register(Commands commands, Parties parties, WriteThrottle throttle, Retries retries, Settings settings) {
    /** Stores the registrations that can be stored, all or none. */
    public Result submit(Caller caller, List<SentRegistration> registrations, RetryKey key) {
        caller.requireNamedWriter(Role.AUTHORITY);
        throttle.awaitRoom();
        Retry retry = retries.of(caller.id(), key, "registrations", registrations);
        return commands.send(Terms.as(PartyKind.AUTHORITY, caller).with(retry), () -> {
            if (!registrations.isEmpty()) {
                parties.enrol(PartyKind.AUTHORITY, caller);
            }
            return batch(caller, registrations);
        });
    }

    /** What would become of the registrations if they were sent now. */
    public Result preview(Caller caller, List<SentRegistration> registrations) {
        caller.requireNamedWriter(Role.AUTHORITY);
        return commands.preview(Terms.as(PartyKind.AUTHORITY, caller), () -> batch(caller, registrations));
    }

    Result remove(Caller caller, String registrationId, Precondition precondition) {
        StreamId stream =
                StreamId.registration(caller.require(Role.AUTHORITY, Role.WRITE).id(), registrationId);
        Result result = commands.send(
                Terms.as(PartyKind.AUTHORITY, caller).with(precondition),
                () -> new RemoveRegistrations(Set.of(stream)));
        if (result.items().isEmpty()) {
            throw Refused.notFound("Registration");
        }
        return result;
    }

    Result set(Caller caller, AuthoritySettings chosen, Precondition precondition) {
        var set = new AuthoritySettingsSet(
                caller.id(), chosen.registerIsComplete(), chosen.screensListings(), chosen.municipality());
        return commands.send(Terms.as(PartyKind.AUTHORITY, caller).with(precondition), () -> {
            parties.enrol(PartyKind.AUTHORITY, caller);
            return new SetSettings(set);
        });
    }

    private RecordRegistrations batch(Caller caller, List<SentRegistration> registrations) {
        return new RecordRegistrations(caller.id(), LocalDate.now(settings.timeZone()), registrations);
    }

    record SetSettings(AuthoritySettingsSet event) implements StreamCommand {
        @Override
        public StreamId stream() {
            return event.stream();
        }

        @Override
        public Decision decide(@Nullable Event last) {
            return Decision.storeUnlessSame(event, last);
        }
    }
}
