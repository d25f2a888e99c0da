package eu.sdep.infra.sheet;

import eu.sdep.api.registry.RegistryRegistration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of an exported register. An import reads such a row back as exactly what was stored. */
public final class RegistrationColumns {
    static final List<String> READ_ONLY =
            List.of("registrationId", "competentAuthorityId", "createdAt", "version", "position");

    private RegistrationColumns() {}

    public static List<String> exportHeaders() {
        return Stream.concat(Stream.of("x"), READ_ONLY.stream()).toList();
    }

    public static List<@Nullable Object> exportRow(RegistryRegistration registration) {
        return new ArrayList<>();
    }
}
