package eu.sdep.command.order;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.command.decision.Command;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Retry;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.party.Parties;
import eu.sdep.events.OrderDetails;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Remark;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** What an authority and a platform can do with an order. Each step gives the event that it stored. */
@Component
public record Orders(Commands commands, Retries retries, Parties parties, Directory directory, Clients clients) {
    public LogEntry issue(Caller caller, RegistryOrder.Request request, RetryKey key) {
        caller.requireNamedWriter(Role.AUTHORITY);
        SealedDetails sealed =
                SealedDetails.seal(new OrderDetails(request.reasons(), request.urls(), request.registrationNumber()));
        return send(PartyKind.AUTHORITY, caller, retries.of(caller.id(), key, "order", request), () -> {
            if (request.dueAt() != null && !request.dueAt().isAfter(Instant.now())) {
                throw Refused.body(FieldError.at("dueAt", "datetime_future", "must be a time to come"));
            }
            String platformId = clientId(request.platformId());
            parties.enrol(PartyKind.AUTHORITY, caller);
            return new OrderIssuer.IssueOrder(
                    new OrderEvent.OrderIssued(
                            UUID.randomUUID().toString(),
                            caller.id(),
                            platformId,
                            request.kind(),
                            request.dueAt(),
                            sealed.digest()),
                    sealed,
                    request.caseId());
        });
    }

    public LogEntry acknowledge(Caller caller, String orderId, RetryKey key) {
        String platformId = caller.require(Role.PLATFORM, Role.WRITE).id();
        return send(
                PartyKind.PLATFORM,
                caller,
                retries.of(platformId, key, "acknowledge", orderId),
                () -> new OrderCommand.Acknowledge(orderId, platformId));
    }

    public LogEntry answer(Caller caller, String orderId, RegistryOrder.Answer answer, RetryKey key) {
        String platformId = caller.require(Role.PLATFORM, Role.WRITE).id();
        SealedDetails text = SealedDetails.seal(new Remark(requireNonNullElse(answer.text(), ""), null));
        return send(
                PartyKind.PLATFORM,
                caller,
                retries.of(platformId, key, "answer", orderId, answer),
                () -> new OrderCommand.Answer(orderId, platformId, answer.outcome(), text));
    }

    public LogEntry withdraw(Caller caller, String orderId, RetryKey key) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        return send(
                PartyKind.AUTHORITY,
                caller,
                retries.of(authorityId, key, "withdraw", orderId),
                () -> new OrderCommand.Withdraw(orderId, authorityId));
    }

    private LogEntry send(PartyKind party, Caller caller, Retry retry, Supplier<Command> command) {
        return commands.send(Terms.as(party, caller).with(retry), command).entry();
    }

    /** A platform goes by its client id or its public id. One that has never reported can be ordered too. */
    private String clientId(String platformId) {
        boolean known = directory.party(PartyKind.PLATFORM, platformId).isPresent()
                || clients.find(platformId)
                        .filter(client -> client.roles().contains(ClientRole.PLATFORM))
                        .isPresent();
        String clientId = known
                ? platformId
                : directory
                        .clientIdOf(PartyKind.PLATFORM, platformId)
                        .orElseThrow(() -> Refused.body(
                                FieldError.at("platformId", "not_found_error", "no platform has this id")));
        commands.requireActive(PartyKind.PLATFORM, clientId);
        return clientId;
    }
}
