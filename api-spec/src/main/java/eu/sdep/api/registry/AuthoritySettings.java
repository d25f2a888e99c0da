package eu.sdep.api.registry;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Fields;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RegistrationReader;
import eu.sdep.api.input.RequestType;
import eu.sdep.events.AuthoritySettingsSet;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

@Input
@Schema(
        name = "AuthoritySettings",
        description = "What an authority says about its own work. A field that is left out gets its default.")
public record AuthoritySettings(
        @Field(
                about = "Whether the register holds every valid number, so that any other is a finding.",
                fallback = "false",
                example = "true")
        boolean registerIsComplete,

        @Field(
                about = "Whether SDEP screens the listings in its areas by its register.",
                fallback = "false",
                example = "false")
        boolean screensListings,

        @Doc.Municipality @Nullable String municipality) {
    public static final AuthoritySettings DEFAULT = new AuthoritySettings(false, false, null);

    private static final RequestType TYPE = RequestType.of(AuthoritySettings.class);

    /** An unknown field is refused, since a mistyped one would switch a rule off. */
    public static AuthoritySettings read(InputStream body) {
        Fields fields = Fields.ofBody(TYPE, body);
        var settings = new AuthoritySettings(
                requireNonNullElse(fields.bool("registerIsComplete"), false),
                requireNonNullElse(fields.bool("screensListings"), false),
                RegistrationReader.municipality(fields));
        fields.requireValid();
        return settings;
    }

    public static AuthoritySettings of(AuthoritySettingsSet set) {
        return new AuthoritySettings(set.registerIsComplete(), set.screensListings(), set.municipality());
    }
}
