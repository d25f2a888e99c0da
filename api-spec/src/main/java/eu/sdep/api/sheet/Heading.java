package eu.sdep.api.sheet;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One heading of a file, and what became of its column.
 *
 * @param column null for a column that is not read
 */
public record Heading(String text, @Nullable Column column, Treatment treatment) {
    public enum Treatment {
        MAPPED("Read as %s, as the mapping says."),
        BY_HEADING("Read as %s."),
        BY_CELLS("Read as %s, because of what its cells hold."),
        FOR_ALL_GUESTS("Read as %s. One country counts for all guests of a stay."),
        COUNTING_ID(
                "Read as %s. It counts from a low number: a later file that starts again would replace these stays. If it only counts rows, map it to null."),
        UNKNOWN("Ignored: the heading is not known."),
        UNMAPPED("Ignored, as the mapping says."),
        COUNTER("Ignored: it only counts the rows. If it holds lasting ids, map it to activityId."),
        PERSONAL("Ignored: it may be about a guest, and is not kept."),
        GUESTS_ADDRESS("Ignored: it may be a guest's address, and is not kept. If it is the dwelling's, map it."),
        DWELLINGS_COUNTRY(
                "Ignored: it seems to be the dwelling's country. If it is the guests', map it to countryOfGuests."),
        UNCLEAR("Not read until the mapping says what it is."),
        LIKE_A_STATUS(
                "Not read, but it looks like a status. A row is refused unless its cell confirms it. Map the column to status or to null."),
        OUTRANKED("Ignored: another column says the same."),
        UNFIT("Ignored: its cells do not hold what its heading suggests.");

        private final String sentence;

        Treatment(String sentence) {
            this.sentence = sentence;
        }

        public boolean isRead() {
            return Set.of(MAPPED, BY_HEADING, BY_CELLS, FOR_ALL_GUESTS, COUNTING_ID)
                    .contains(this);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public String inWords() {
        return column == null ? treatment.sentence : treatment.sentence.formatted(column.meaning());
    }
}
