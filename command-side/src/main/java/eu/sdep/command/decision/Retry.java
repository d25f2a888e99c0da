package eu.sdep.command.decision;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * One write that may be a repeat of an earlier one. What it came to is saved in the transaction of its events, so
 * there is no moment at which a crash or a second node could store it twice.
 */
public interface Retry {
    /** For a write without a key. */
    Retry NEVER = new Retry() {
        @Override
        public <T> Optional<T> earlier(Class<T> answerType) {
            return Optional.empty();
        }

        @Override
        public void save(Supplier<?> answer) {}
    };

    /** What the write came to the first time. Refuses the request if the key was used for other content. */
    <T> Optional<T> earlier(Class<T> answerType);

    /** Throws {@link DuplicateKeyException} if the other try came first; the write is then decided again. */
    void save(Supplier<?> answer);
}
