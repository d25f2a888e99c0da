package eu.sdep.query.findings;

import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.infra.database.CopyRows;
import java.util.List;

/**
 * A dwelling with all that is stored about it.
 *
 * @param spellings those with a current version; the one to show comes first
 * @param former those that only ended or cancelled versions have
 * @param stays plausible ones
 * @param uncounted the implausible ones
 */
record EvaluatedDwelling(
        long id,
        Audience audience,
        List<DwellingSpelling> spellings,
        List<DwellingSpelling> former,
        boolean placeholder,
        List<ReportedStay> stays,
        List<ReportedStay> uncounted,
        List<Breach> breaches) {
    /** The holder of a withheld stay still counts it. To the others it is erased. */
    enum Audience {
        ALL,
        HOLDER,
        OTHERS;

        /** Writes the columns {@code for_holder} and {@code for_others}. */
        CopyRows write(CopyRows row) {
            return row.bool(this != OTHERS).bool(this != HOLDER);
        }
    }
}
