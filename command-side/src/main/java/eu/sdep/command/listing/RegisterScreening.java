package eu.sdep.command.listing;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.ListingStep;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.PendingListings;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Screens listings as far as their authority's register can tell. If two nodes screen one, its token lets only the first through. */
@Component
record RegisterScreening(Commands commands, PendingListings pending, Directory directory) {
    private static final Duration TURN = Duration.ofSeconds(1);

    @Scheduled(fixedDelay = 500)
    void screenWhatIsDue() {
        long end = System.nanoTime() + TURN.toNanos();
        try {
            while (pending.takeTurn(this::screen) && System.nanoTime() - end < 0) {
                // The other timers share this thread, so a long backlog goes on in the next turn.
            }
        } catch (DataAccessException | TransactionException | Refused temporary) {
            LoggerFactory.getLogger(RegisterScreening.class)
                    .debug("Screening waits for the database or the read models");
        }
    }

    private void screen(List<PendingListings.Verdict> verdicts) {
        commands.send(
                Terms.ofJob("sdep:screening"),
                () -> new ListingHandler.ChangeListings(
                        "", 0, verdicts.stream().map(this::step).toList()));
    }

    private ListingStep step(PendingListings.Verdict verdict) {
        var listing = (ListingEvent.ListingSubmitted) verdict.submitted().event();
        UUID platform = directory
                .version(PartyKind.PLATFORM, listing.platformId(), listing.platformVersion())
                .publicId();
        return new ListingStep.Screen(
                platform.toString(), listing.listingId(), verdict.submitted().time(), verdict.flags());
    }
}
