package eu.sdep.infra.settings;

/** What the operator chose about the API faces, and whom the OpenAPI documents name as their contact. */
public record ApiSettings(boolean servesV0, String contactName, String contactUrl, String contactEmail) {
    static ApiSettings from(Environment environment) {
        return new ApiSettings(
                environment.flag("SDEP_V0", true),
                environment.text("SDEP_CONTACT_NAME", "The operator of this entry point"),
                environment.text("SDEP_CONTACT_URL", "https://sdep.example"),
                environment.text("SDEP_CONTACT_EMAIL", "operator@sdep.example"));
    }
}
