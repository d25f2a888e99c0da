package eu.sdep.api.v1;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.TextRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Query and path parameters by v1's rules. */
public final class V1Parameters {
    private V1Parameters() {}

    public static @Nullable String id(String name, @Nullable String value) {
        FieldError error = value == null ? null : TextRule.V1_ID.check(name, value);
        if (error != null) {
            throw Refused.query(error);
        }
        return value;
    }

    /** A malformed id is a 400 when reading and a 422 when writing. */
    public static String areaIdInPath(String areaId, Cause ifMalformed) {
        FieldError error = TextRule.V1_ID.check("areaId", areaId);
        if (error != null) {
            throw Refused.fields(ifMalformed, "path", List.of(error));
        }
        return areaId;
    }
}
