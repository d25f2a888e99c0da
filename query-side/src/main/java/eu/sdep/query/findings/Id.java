package eu.sdep.query.findings;

import eu.sdep.api.error.Refused;
import java.util.Locale;

/** The ids of dwellings and findings as callers see them. They begin with a letter, so no spreadsheet rounds one as a number. */
public enum Id {
    DWELLING("Dwelling"),
    FINDING("Finding");

    private static final int RADIX = 36;

    private final String what;

    Id(String what) {
        this.what = what;
    }

    public String of(long key) {
        return prefix() + Long.toString(key, RADIX);
    }

    /** An id that we cannot have made is like one that does not exist. */
    public long key(String id) {
        try {
            return Long.parseLong(id.startsWith(prefix()) ? id.substring(prefix().length()) : "", RADIX);
        } catch (NumberFormatException notOurs) {
            throw Refused.notFound(what);
        }
    }

    private String prefix() {
        return name().substring(0, 1).toLowerCase(Locale.ROOT) + "-";
    }
}
