package eu.sdep.verifier;

/** Something does not prove what it claims. The message is a sentence for the person who checks. */
public final class ProofFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProofFailure(String message) {
        super(message);
    }

    public ProofFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
