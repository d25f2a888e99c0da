package eu.sdep.command.register;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.common.FullAddress;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.SentRegistration;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.dwellings.Knowledge;
import eu.sdep.dwellings.Likeness;
import eu.sdep.dwellings.ParsedAddress;
import eu.sdep.events.Address;
import eu.sdep.events.Digest;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.Lookup;
import eu.sdep.infra.log.Lookups;
import eu.sdep.infra.log.SealedDetails;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The current registrations of one authority whose numbers have the same letters and digits; nearly always one or none.
 * It decides the items of one batch that have such a number, from the last to the first.
 */
final class NumberGroup {
    private static final FieldError REPLACED =
            new FieldError(List.of(), "duplicate_error", "replaced by a later item with the same registrationNumber");
    private static final FieldError AMBIGUOUS = FieldError.at(
            "registrationNumber",
            "business_logic_error",
            "fits several registrations that group its digits differently; write it as the register has it");
    private static final FieldError TOO_MANY = FieldError.at(
            "registrationNumber",
            "business_logic_error",
            NumberPrint.MAX_WITH_ONE_KEY + " registrations have these letters and digits already");

    private record Current(LogEntry entry, Registration details, NumberPrint print) {}

    private final String authorityId;
    private final LocalDate today;
    private final long digest;
    private final List<Current> unclaimed = new ArrayList<>(1);
    private final List<NumberPrint> taken = new ArrayList<>(1);
    private int turn;

    NumberGroup(String authorityId, LocalDate today, long digest, Lookups.Found found) {
        this.authorityId = authorityId;
        this.today = today;
        this.digest = digest;
        this.turn = found.lastTurn();
        for (EventLog.Latest latest : found.inUse()) {
            if (latest.entry().event() instanceof RegistrationRecorded event
                    && event.authorityId().equals(authorityId)) {
                Registration details = requireNonNull(latest.details()).open(Registration.class);
                unclaimed.add(new Current(latest.entry(), details, NumberPrint.of(details)));
            }
        }
    }

    /** @param newId becomes the id if the registration is new */
    Plan.Step decide(SentRegistration sent, SealedDetails sealed, String newId) {
        NumberPrint print = NumberPrint.of(sent.details());
        int best = unclaimed.stream()
                .mapToInt(each -> each.print().likeness(print))
                .max()
                .orElse(0);
        List<Current> fitting = unclaimed.stream()
                .filter(each -> best > 0 && each.print().likeness(print) == best)
                .toList();
        if (taken.stream().anyMatch(later -> later.isSameAs(print) && later.likeness(print) >= best)) {
            return refuse(REPLACED, newId);
        }
        if (fitting.size() > 1) {
            return refuse(AMBIGUOUS, newId);
        }
        if (fitting.isEmpty() && unclaimed.size() + taken.size() >= NumberPrint.MAX_WITH_ONE_KEY) {
            return refuse(TOO_MANY, newId);
        }
        taken.add(print);
        if (fitting.isEmpty()) {
            return store(event(newId, sent, today, null, sealed.digest()), sealed, null);
        }
        Current current = fitting.get(0);
        unclaimed.remove(current);
        var before = (RegistrationRecorded) current.entry().event();
        LocalDate since = before.status() == sent.status() ? before.statusSince() : today;
        boolean unchanged = event(before.registrationId(), sent, since, before.movedOn(), before.details())
                        .equals(before)
                && print.isWrittenLike(current.print())
                && FullAddress.of(sent.details().address())
                        .equals(FullAddress.of(current.details().address()));
        if (unchanged) {
            return Plan.Step.after(before.stream(), current.entry(), Decision.KEEP);
        }
        LocalDate movedOn = hasMoved(current.details().address(), sent.details().address()) ? today : before.movedOn();
        return store(event(before.registrationId(), sent, since, movedOn, sealed.digest()), sealed, current.entry());
    }

    private static boolean hasMoved(Address from, Address to) {
        return !from.equals(to)
                && new ParsedAddress(from, Knowledge.BUILT_IN).compare(new ParsedAddress(to, Knowledge.BUILT_IN))
                        != Likeness.SAME;
    }

    private RegistrationRecorded event(
            String id, SentRegistration sent, LocalDate defaultSince, @Nullable LocalDate movedOn, Digest details) {
        return new RegistrationRecorded(
                authorityId,
                id,
                sent.status(),
                requireNonNullElse(sent.statusSince(), defaultSince),
                sent.validFrom(),
                sent.validUntil(),
                sent.municipality(),
                sent.bedPlaces(),
                sent.mainResidence(),
                sent.letAs(),
                movedOn,
                details);
    }

    private Plan.Step store(RegistrationRecorded event, SealedDetails sealed, @Nullable LogEntry last) {
        return Plan.Step.after(
                event.stream(), last, new Decision.Store(event, sealed.foundBy(new Lookup(digest, ++turn))));
    }

    private Plan.Step refuse(FieldError error, String id) {
        return Plan.Step.after(
                StreamId.registration(authorityId, id), null, new Decision.Refuse(Cause.BUSINESS_RULE, error));
    }
}
