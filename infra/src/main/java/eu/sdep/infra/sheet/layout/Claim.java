package eu.sdep.infra.sheet.layout;

import static java.util.Comparator.comparing;

import eu.sdep.api.sheet.Column;
import java.util.Comparator;

/**
 * One thing that a heading may mean.
 *
 * @param order among the claims of one source on one column; the lowest wins
 * @param vague whether the heading says so little that the cells must decide
 */
record Claim(int index, Column column, Source source, boolean vague, int order) {
    /** From the strongest to the weakest. */
    enum Source {
        MAPPING,
        OWN_NAME,
        BOOKING_SYSTEM,
        /** As "Address of the property". */
        NAMES_THE_DWELLING,
        WHOLE_HEADING,
        WORDS,
        /** Words of another language than the file's. */
        FOREIGN_WORDS
    }

    static final Comparator<Claim> STRONGEST_FIRST =
            comparing(Claim::source).thenComparing(Claim::vague).thenComparing(Claim::order);

    /** Whether it holds, whatever the cells are. */
    boolean isCertain() {
        return source.compareTo(Source.OWN_NAME) <= 0;
    }

    /** Whether the first release knew the heading. What it read must stay the same. */
    boolean isFromFirstRelease() {
        return isCertain() || source == Source.WHOLE_HEADING;
    }
}
