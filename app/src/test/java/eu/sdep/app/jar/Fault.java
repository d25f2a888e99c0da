package eu.sdep.app.jar;

import eu.sdep.app.jar.Wire.Moment;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;

/** Something that goes wrong, and what a node is doing just then. */
record Fault(Kind kind, Moment moment) {
    enum Kind {
        /** SIGKILL for the node, which is then started again. */
        KILL,
        /** SIGSTOP for under a second. */
        PAUSE,
        /** SIGSTOP until the other node has written and read. */
        FREEZE,
        CUT,
        /** The connection passes nothing any more, and nobody is told. */
        SILENCE,
        /** PostgreSQL ends the session. */
        TERMINATE,
        /** SIGKILL for all of PostgreSQL, which is then started again. */
        CRASH
    }

    /** Every run begins with these. */
    private static final List<Fault> SHORT = List.of(
            new Fault(Kind.CUT, Moment.COMMITTING),
            new Fault(Kind.CUT, Moment.COMMITTED),
            new Fault(Kind.CUT, Moment.COPYING),
            new Fault(Kind.TERMINATE, Moment.PROJECTING),
            new Fault(Kind.FREEZE, Moment.COPYING),
            new Fault(Kind.CRASH, Moment.COMMITTED),
            new Fault(Kind.KILL, Moment.COMMITTING));

    /** These take seconds each, so they are every sixth fault after the short run, by turns. */
    private static final List<Fault> SLOW = List.of(
            new Fault(Kind.FREEZE, Moment.PROJECTING),
            new Fault(Kind.SILENCE, Moment.COPYING),
            new Fault(Kind.FREEZE, Moment.IMPORTING),
            new Fault(Kind.CRASH, Moment.COMMITTING),
            new Fault(Kind.KILL, Moment.PROJECTING),
            new Fault(Kind.SILENCE, Moment.ANY_TIME),
            new Fault(Kind.FREEZE, Moment.COMMITTING),
            new Fault(Kind.CRASH, Moment.PROJECTING),
            new Fault(Kind.KILL, Moment.COMMITTED),
            new Fault(Kind.SILENCE, Moment.COMMITTED),
            new Fault(Kind.CRASH, Moment.ANY_TIME),
            new Fault(Kind.KILL, Moment.IMPORTING),
            new Fault(Kind.FREEZE, Moment.ANY_TIME),
            new Fault(Kind.CRASH, Moment.COPYING),
            new Fault(Kind.KILL, Moment.COPYING));

    private static final List<Kind> QUICK = List.of(Kind.PAUSE, Kind.CUT, Kind.TERMINATE);
    private static final List<Moment> FREQUENT = List.copyOf(EnumSet.complementOf(EnumSet.of(Moment.IMPORTING)));

    static final int SHORT_RUN = SHORT.size();

    static List<Fault> plan(int count, Random random) {
        List<Fault> plan = new ArrayList<>(SHORT);
        for (int number = 0; plan.size() < count; number++) {
            plan.add(
                    number % 6 == 0
                            ? SLOW.get(number / 6 % SLOW.size())
                            : new Fault(
                                    QUICK.get(random.nextInt(QUICK.size())),
                                    FREQUENT.get(random.nextInt(FREQUENT.size()))));
        }
        return plan.subList(0, count);
    }

    @Override
    public String toString() {
        return kind + " at " + moment;
    }
}
