package eu.sdep.infra.axon;

/** A request to change something, whose handler answers with an {@code R}. */
@SuppressWarnings("UnusedTypeParameter") // It types the answer for the sender.
public interface Command<R> {}
