package eu.sdep.query.readmodel;

import eu.sdep.infra.log.LogEntry;
import java.util.List;

/** Keeps one read model. It names its tables without a schema, so that a rebuild can point it at fresh ones. */
public interface Projection {
    /** Gets each entry once, in order, inside the transaction that records the progress. */
    void apply(List<LogEntry> batch);
}
