package eu.sdep.infra.log;

/** Another write changed what a decision rested on. Nothing was stored; decide again. */
public final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Overtaken() {
        super("Another write came first", null, false, false);
    }
}
