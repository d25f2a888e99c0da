package eu.sdep.infra.database;

/** The PostgreSQL advisory locks by which nodes take turns. Number 1 is the append lock, in {@code lock_log()}. */
public enum AdvisoryLock {
    READ_MODELS(2),
    REBUILD(3),
    SIGNING_KEYS(4),
    CHECKPOINTS(5),
    RESTORE(6),
    WEBHOOKS(7);

    private static final int NAMESPACE = 20_241_028;

    private final int number;

    AdvisoryLock(int number) {
        this.number = number;
    }

    /** The two arguments of PostgreSQL's advisory lock functions. */
    public String key() {
        return NAMESPACE + ", " + number;
    }
}
