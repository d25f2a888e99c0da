package eu.sdep.infra.web;

/** The families of routes, which differ in their headers and error bodies. */
public enum Face {
    V0,
    V1,
    REGISTRY,
    CONSOLE;

    public static final String CONSOLE_ROOT = "/console";
    public static final String V0_ROOT = "/api/v0";
    public static final String REGISTRY_ROOT = "/api/registry/v1";

    /** The release of the reference implementation whose v1 we follow. */
    public static final String V1_RELEASE = "1.10.1";

    /** Routes that belong to no face behave as v1's do. */
    static Face of(String path) {
        if (path.startsWith(V0_ROOT + "/")) {
            return V0;
        }
        if (path.equals(CONSOLE_ROOT) || path.startsWith(CONSOLE_ROOT + "/")) {
            return CONSOLE;
        }
        return path.startsWith("/api/registry/") ? REGISTRY : V1;
    }
}
