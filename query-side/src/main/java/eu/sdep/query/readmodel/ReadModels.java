package eu.sdep.query.readmodel;

import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import java.util.List;

/** All projections, advanced together so that every answer reflects one position. */
public final class ReadModels {
    public static final String SCHEMA = "sdep_read";
    public static final String MIGRATIONS = "query-side";

    private final Db db;
    private final List<Projection> projections;

    public ReadModels(Db db, List<Projection> projections) {
        this.db = db;
        this.projections = projections;
    }

    long position() {
        return db.sql("select position from progress").query(Long.class).single();
    }

    /** Applies what is new, in the caller's transaction; a rebuild may have gone ahead. Returns the position reached. */
    long apply(List<LogEntry> batch) {
        long reached = position();
        List<LogEntry> fresh =
                batch.stream().filter(entry -> entry.position() > reached).toList();
        if (fresh.isEmpty()) {
            return reached;
        }
        long last = fresh.get(fresh.size() - 1).position();
        if (last != reached + fresh.size()) {
            throw new IllegalStateException("The log lacks an event between positions " + reached + " and " + last);
        }
        projections.forEach(projection -> projection.apply(fresh));
        db.sql("update progress set position = ?").param(last).update();
        return last;
    }
}
