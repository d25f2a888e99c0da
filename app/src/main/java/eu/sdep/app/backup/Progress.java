package eu.sdep.app.backup;

/** Hears how far a backup or a restore is. Each step counts for itself. */
@FunctionalInterface
public interface Progress {
    void report(String step, long done, long total);
}
