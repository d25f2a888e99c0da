package eu.sdep.command.decision;

import eu.sdep.api.model.Precondition;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.log.Origin;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who sends a command, and on which conditions.
 *
 * @param party the kind of party that the sender writes as, and which must not be deactivated; null for none
 * @param precondition checked against the version of the command's first record
 * @param alongside writes what must be stored with the events or not at all
 */
public record Terms(
        Origin origin, @Nullable PartyKind party, Retry retry, Precondition precondition, Runnable alongside) {
    public static Terms of(Origin origin) {
        return new Terms(origin, null, Retry.NEVER, Precondition.NONE, () -> {});
    }

    /** For a command that SDEP sends by itself, with no request behind it. */
    public static Terms ofJob(String actor) {
        return of(new Origin(actor, UUID.randomUUID().toString()));
    }

    public static Terms as(PartyKind party, Caller caller) {
        return new Terms(caller.origin(), party, Retry.NEVER, Precondition.NONE, () -> {});
    }

    public Terms with(Retry keyed) {
        return new Terms(origin, party, keyed, precondition, alongside);
    }

    public Terms with(Precondition ifMatch) {
        return new Terms(origin, party, retry, ifMatch, alongside);
    }

    public Terms storingAlso(Runnable work) {
        return new Terms(origin, party, retry, precondition, work);
    }
}
