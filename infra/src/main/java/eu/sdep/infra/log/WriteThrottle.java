package eu.sdep.infra.log;

/** Slows writers down before the read models fall so far behind that queries time out. */
public interface WriteThrottle {
    /** Returns when there is room for more events, or refuses the request as unavailable. */
    void awaitRoom();
}
