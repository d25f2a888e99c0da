package eu.sdep.infra.caller;

/** The roles that a token can hold in {@code realm_access.roles}. */
public enum Role {
    PLATFORM("sdep_str"),
    AUTHORITY("sdep_ca"),
    MONITOR("sdep_ama"),
    STATISTICS("sdep_sta"),
    SCREENER("sdep_lsa"),
    LISTING_MONITOR("sdep_lma"),
    AUDITOR("sdep_auditor"),
    OPERATOR("sdep_operator"),
    READ("sdep_read"),
    WRITE("sdep_write");

    private final String claim;

    Role(String claim) {
        this.claim = claim;
    }

    public String claim() {
        return claim;
    }
}
