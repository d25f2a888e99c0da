package eu.sdep.infra.settings;

import static java.util.Objects.requireNonNullElse;

/** What the operator chose about the API faces, and whom the OpenAPI documents name as their contact. */
public record ApiSettings(boolean servesV0, String contactName, String contactUrl, String contactEmail) {
    static ApiSettings from(Environment environment) {
        return new ApiSettings(
                environment.flag("SDEP_V0", true),
                requireNonNullElse(environment.text("SDEP_CONTACT_NAME"), "The operator of this entry point"),
                requireNonNullElse(environment.text("SDEP_CONTACT_URL"), "https://sdep.example"),
                requireNonNullElse(environment.text("SDEP_CONTACT_EMAIL"), "operator@sdep.example"));
    }
}
