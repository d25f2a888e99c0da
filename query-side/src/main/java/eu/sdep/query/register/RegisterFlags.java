package eu.sdep.query.register;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.registry.NumberCheck.Asked;
import eu.sdep.dwellings.Likeness;
import eu.sdep.dwellings.ParsedNumber;
import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.ListingDetails;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.ListingEvent.Flag;
import eu.sdep.infra.log.EventLog;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.register.NumberFinder.Candidate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Says which flags an authority's register gives a listing. A flag accuses a host, so any doubt is left to a screener. */
public record RegisterFlags(ModelSettings settings, AuthoritySettingsSet authority) {
    private record Shown(long position, boolean declared, ListingDetails details) {}

    /** By position. A listing is absent if the register cannot tell. */
    public Map<Long, List<Flag>> of(Collection<EventLog.Latest> submissions) {
        ModelSettings.Built built = settings.get();
        Map<Long, List<Flag>> flags = new TreeMap<>();
        List<Shown> numbered = new ArrayList<>();
        for (EventLog.Latest submission : submissions) {
            if (submission.recorded().details() instanceof ListingDetails details) {
                var listing = new Shown(
                        submission.entry().position(),
                        ((ListingEvent.ListingSubmitted) submission.entry().event()).declaredAsShortTermRental(),
                        details);
                if (details.registration() != null) {
                    numbered.add(listing);
                } else if (listing.declared()) {
                    flags.put(listing.position(), List.of(Flag.ABS));
                }
            }
        }
        var finder = new NumberFinder(settings.db(), built.knowledge());
        List<Asked> asked = numbered.stream()
                .map(each -> new Asked(
                        requireNonNull(each.details().registration()),
                        authority.authorityId(),
                        each.details().address()))
                .toList();
        List<List<Candidate>> found = finder.find(asked);
        Iterator<Boolean> inDoubt = finder.mayBeRegistered(IntStream.range(0, asked.size())
                        .filter(index -> found.get(index).isEmpty())
                        .mapToObj(asked::get)
                        .toList())
                .iterator();
        Map<String, RegistrationHistory> histories = RegistrationHistory.read(
                settings.db(),
                found.stream()
                        .flatMap(List::stream)
                        .map(Candidate::registrationId)
                        .toList(),
                built.zone());
        LocalDate today = LocalDate.now(built.zone());
        for (int index = 0; index < numbered.size(); index++) {
            Shown listing = numbered.get(index);
            List<Candidate> fitting = found.get(index);
            ParsedNumber.Kind kind = new ParsedNumber(asked.get(index).number(), built.knowledge()).kind();
            Optional<List<Flag>> verdict = fitting.isEmpty()
                    ? ofUnregistered(listing.declared(), kind, inDoubt.next())
                    : ofRegistered(
                            listing.declared(),
                            fitting,
                            requireNonNull(histories.get(fitting.get(0).registrationId()))
                                    .isValidOn(today));
            verdict.ifPresent(given -> flags.put(listing.position(), given));
        }
        return flags;
    }

    /** Whether a place without a number is a private home, only a screener can tell. */
    private Optional<List<Flag>> ofUnregistered(boolean declared, ParsedNumber.Kind kind, boolean inDoubt) {
        if (!declared) {
            return Optional.of(List.of(Flag.UNX)).filter(flags -> kind == ParsedNumber.Kind.REAL);
        }
        if (kind == ParsedNumber.Kind.PLACEHOLDER) {
            return Optional.of(List.of(Flag.ABS));
        }
        return Optional.of(List.of(Flag.UNK)).filter(flags -> authority.registerIsComplete() && !inDoubt);
    }

    private static Optional<List<Flag>> ofRegistered(boolean declared, List<Candidate> fitting, boolean valid) {
        Likeness address = fitting.get(0).likeness();
        if (!declared) {
            return Optional.of(List.of(Flag.UNX));
        }
        if (fitting.size() > 1 || (valid && address == Likeness.UNSURE)) {
            return Optional.empty();
        }
        if (!valid) {
            return Optional.of(List.of(Flag.EXP));
        }
        return Optional.of(address.agrees() ? List.of() : List.of(Flag.MIS));
    }
}
