package eu.sdep.api.input;

/** The syntax of ids. None of them can hold a slash, which stream ids rely on. */
public final class Ids {
    public static final int MAX_LENGTH = 64;
    public static final String V0_PATTERN = "^[a-z0-9-]+$";
    public static final String V1_PATTERN = "^[A-Za-z0-9-]+$";
    public static final String CLIENT_PATTERN = "^[A-Za-z0-9._-]+$";

    private Ids() {}

    public static boolean isV0(String id) {
        return TextRule.V0_ID.admits(id);
    }

    public static boolean isClientId(String id) {
        return TextRule.CLIENT_ID.admits(id);
    }
}
