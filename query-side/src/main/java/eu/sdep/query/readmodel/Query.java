package eu.sdep.query.readmodel;

/** A question to the read models, whose handler answers with an {@code R}. */
@SuppressWarnings("UnusedTypeParameter") // It types the answer for the asker.
public interface Query<R> {}
