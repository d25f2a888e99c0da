package eu.sdep.query.findings;

import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;
import java.util.stream.LongStream;

/** Removes what findings know of erased stays. It runs before the activities' projection, which forgets their numbers. */
public record FindingErasureProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        long[] erased = batch.stream()
                .flatMapToLong(entry -> entry.event() instanceof DwellingsErased erasure
                        ? LongStream.of(erasure.positions().toArray())
                        : LongStream.empty())
                .toArray();
        for (LogEntry entry : batch) {
            if (entry.event() instanceof DetailsWithheld withheld) {
                new DueNumbers(db).addAnew(withheld.positions().toArray(), 0);
            }
        }
        if (erased.length > 0) {
            new FindingRows(db).removeEndingIn(erased);
            var due = new DueNumbers(db);
            due.addAnew(erased, 0);
            due.removeIfOnlyIn(erased);
        }
    }
}
