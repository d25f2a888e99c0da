package eu.sdep.verifier;

/** Is told how many events have been checked. */
public interface Progress {
    void reached(long position, long size);
}
