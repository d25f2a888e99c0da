package eu.sdep.command.erasure;

/** How many versions lost their dwelling details, and how many kept them because of a hold. */
public record Erased(long versions, long held) {
    static final Erased NOTHING = new Erased(0, 0);

    Erased plus(Erased more) {
        return new Erased(versions + more.versions, held + more.held);
    }
}
