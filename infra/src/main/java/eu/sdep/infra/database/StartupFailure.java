package eu.sdep.infra.database;

import org.jspecify.annotations.Nullable;

/** A reason not to start, as one plain sentence for the operator. The command line prints only that. */
public final class StartupFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartupFailure(String sentence) {
        super(sentence);
    }

    public StartupFailure(String sentence, @Nullable Throwable cause) {
        super(sentence, cause);
    }
}
