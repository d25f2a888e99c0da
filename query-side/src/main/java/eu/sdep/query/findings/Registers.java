package eu.sdep.query.findings;

import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Linked;
import eu.sdep.query.register.RegistrationHistory;
import eu.sdep.query.search.SpellingIndex;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the registers say about the spellings of one evaluation.
 *
 * @param complete whether the authority says that its register has every number
 * @param histories of the authority's registrations, by id
 * @param foreign the current registrations of other authorities, by the key of their number
 */
record Registers(
        boolean complete, Map<String, RegistrationHistory> histories, Map<Long, List<DwellingSpelling>> foreign) {
    @Nullable
    RegistrationHistory historyOf(Linked part) {
        return part.registration()
                .map(registered -> histories.get(registered.text().registrationId()))
                .orElse(null);
    }

    List<DwellingSpelling> foreignTo(DwellingSpelling spelling) {
        return foreign.isEmpty()
                ? List.of()
                : foreign.getOrDefault(SpellingIndex.numberKey(spelling.text().number()), List.of());
    }
}
