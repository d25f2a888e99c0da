package eu.sdep.command.erasure;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Result;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.erasure.ErasureHandler.ErasureCommand;
import eu.sdep.command.erasure.ErasureHandler.ErasureCommand.ErasePart;
import eu.sdep.command.erasure.ErasureHandler.ErasureCommand.EraseReleased;
import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Carries erasures out in bounded parts. Whoever runs the same erasure after a crash finds the rest. */
@Component
public record Eraser(Db db, Commands commands) {
    private static final String ACTOR = "sdep:erasure";

    /** How many versions lost their details, and how many have them withheld because of a hold. */
    public record Erased(long versions, long held) {
        static final Erased NOTHING = new Erased(0, 0);

        static Erased by(Result result) {
            Erased total = NOTHING;
            for (Result.Item item : result.items()) {
                Event event = ((Result.Stored) item).entry().event();
                if (event instanceof DwellingsErased erased) {
                    total = total.plus(new Erased(erased.positions().count(), 0));
                } else if (event instanceof DetailsWithheld withheld) {
                    total = total.plus(new Erased(0, withheld.positions().count()));
                }
            }
            return total;
        }

        Erased plus(Erased more) {
            return new Erased(versions + more.versions, held + more.held);
        }
    }

    private record Cursor(Erasure erasure, long position) {}

    /**
     * The erasures take turns, so a long one holds up no other. It stops between two parts if the thread is interrupted.
     *
     * @param progress gets each position reached
     */
    Erased run(List<Erasure> erasures, LongConsumer progress) {
        Terms terms = terms();
        Erased total = Erased.NOTHING;
        Deque<Cursor> waiting = new ArrayDeque<>();
        erasures.forEach(erasure -> waiting.add(new Cursor(erasure, erasure.after())));
        while (!waiting.isEmpty()) {
            Cursor cursor = waiting.remove();
            Erasure erasure = cursor.erasure();
            long end = endOfPart(cursor);
            Erased part = send(terms, new ErasePart(erasure, cursor.position(), end));
            total = total.plus(part);
            // A number leads to other versions too, which may be more than one command takes.
            boolean again = erasure.number() != null && part.versions() + part.held() == ErasureHandler.BATCH;
            if (again || end < erasure.upTo()) {
                waiting.add(new Cursor(erasure, again ? cursor.position() : end));
            }
            progress.accept(end);
        }
        return total;
    }

    /** @param hold the stream of a hold or a case; null for all that have ended */
    public Erased eraseReleased(@Nullable StreamId hold) {
        Terms terms = terms();
        return Stream.generate(() -> send(terms, new EraseReleased(hold)))
                .takeWhile(part -> part.versions() > 0)
                .reduce(Erased.NOTHING, Erased::plus);
    }

    private long endOfPart(Cursor cursor) {
        Conditions rest =
                cursor.erasure().between(cursor.position(), cursor.erasure().upTo());
        return db.sql("select position from dwelling where " + rest.sql() + " order by position offset "
                        + (ErasureHandler.BATCH - 1) + " limit 1")
                .params(rest.values())
                .query(Long.class)
                .optional()
                .orElse(cursor.erasure().upTo());
    }

    private Erased send(Terms terms, ErasureCommand command) {
        if (Thread.currentThread().isInterrupted()) {
            throw new Refused(Cause.UNAVAILABLE, "The erasure was interrupted; it goes on at the next start.");
        }
        return Erased.by(commands.send(terms, () -> command));
    }

    static Terms terms() {
        return Terms.ofJob(ACTOR);
    }
}
