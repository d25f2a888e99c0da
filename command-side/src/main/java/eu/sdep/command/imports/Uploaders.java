package eu.sdep.command.imports;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import java.util.List;
import java.util.stream.Stream;

/** Who imports which kind of file. An import is seen only by its uploader, and only in the role that its kind needs. */
final class Uploaders {
    private Uploaders() {}

    static Role role(SheetKind kind) {
        return kind == SheetKind.ACTIVITIES ? Role.PLATFORM : Role.AUTHORITY;
    }

    static PartyKind party(SheetKind kind) {
        return kind == SheetKind.ACTIVITIES ? PartyKind.PLATFORM : PartyKind.AUTHORITY;
    }

    /** Refuses a caller who imports nothing. */
    static List<SheetKind> kindsOf(Caller caller) {
        List<SheetKind> kinds = Stream.of(SheetKind.values())
                .filter(kind -> caller.has(role(kind)))
                .toList();
        if (kinds.isEmpty()) {
            throw new Refused(
                    Cause.FORBIDDEN,
                    "Access forbidden: the role " + Role.PLATFORM.claim() + " is required, or " + Role.AUTHORITY.claim()
                            + " for registrations");
        }
        return kinds;
    }
}
