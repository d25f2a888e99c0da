package eu.sdep.api.common;

/** The HTTP status of the answer to a batch. */
public final class BulkStatus {
    private BulkStatus() {}

    public static int of(int succeeded, int failed) {
        if (failed == 0) {
            return 201;
        }
        return succeeded == 0 ? 422 : 200;
    }
}
