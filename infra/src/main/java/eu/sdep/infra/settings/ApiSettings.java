package eu.sdep.infra.settings;

/** What the operator chose about the API faces, and whom the OpenAPI documents name as their contact. */
public record ApiSettings(
        boolean servesV0, boolean servesV2, String contactName, String contactUrl, String contactEmail) {
    /** False for a path of a face that is turned off. */
    public boolean serves(String path) {
        return isOfV2(path) ? servesV2 : servesV0 || !path.startsWith("/api/v0/");
    }

    public static boolean isOfV2(String path) {
        return path.startsWith("/api/") && path.startsWith("/v2/", path.indexOf('/', "/api/".length()));
    }

    static ApiSettings from(Environment environment) {
        return new ApiSettings(
                environment.flag("SDEP_V0", true),
                environment.flag("SDEP_V2", true),
                environment.text("SDEP_CONTACT_NAME", "The operator of this entry point"),
                environment.text("SDEP_CONTACT_URL", "https://sdep.example"),
                environment.text("SDEP_CONTACT_EMAIL", "operator@sdep.example"));
    }
}
