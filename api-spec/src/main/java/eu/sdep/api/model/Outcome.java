package eu.sdep.api.model;

/** What became of one submission. */
public sealed interface Outcome {
    enum Effect {
        CREATED,
        UPDATED,
        UNCHANGED
    }

    /** The version that is current now; with {@link Effect#UNCHANGED} it was stored earlier. */
    record Stored(ActivityVersion activity, Effect effect) implements Outcome {}

    /** {@code activityId} is the id sent, or the one that the server chose. */
    record Rejected(String activityId, Refusal refusal) implements Outcome {}
}
