package eu.sdep.dwellings;

import static eu.sdep.dwellings.Spellings.HOME;
import static eu.sdep.dwellings.Spellings.likeness;
import static eu.sdep.dwellings.Spellings.link;
import static eu.sdep.dwellings.Spellings.spelling;
import static eu.sdep.dwellings.Spellings.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnowledgeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            town: Eastby, Austerby | Mill Lane;1;;4411;Eastby | Mill Lane;1;;4411;Austerby
            town: Mnichov, München | Mill Lane;1;;4411;Munich | Mill Lane;1;;4411;Mnichov
            type lane en: wynd | Mill Lane;1 | Mill Wynd;1
            type lane en: -wynd | Mill Lane;1 | Millwynd;1
            filler: admiral | Admiral Nelson Road;1 | Nelson Road;1
            same: primero, lehen | Mill Lane;1;first | Mill Lane;1;lehen
            door: cabin | Mill Lane;1;4 | Mill Lane;1;cabin 4
            """)
    void anOperatorAddsWordsOfAddresses(String line, String one, String other) {
        assertThat(likeness(one, other, Knowledge.BUILT_IN)).isNotEqualTo(Likeness.SAME);
        assertThat(likeness(one, other, new Knowledge(line))).isEqualTo(Likeness.SAME);
    }

    @Test
    void anOperatorAddsWordsOfNumbersInAFileFromAnyEditor() {
        var knowledge = new Knowledge("\uFEFF# Ours\r\n\r\nLabel: visa\r\nplaceholder: on its way\r\n");

        assertThat(link(spelling("Visa 457", HOME, null, knowledge), spelling("R-457", HOME, null, knowledge)))
                .hasSize(1);
        assertThat(link(stay("Visa 457", HOME), stay("R-457", HOME))).hasSize(2);
        assertThat(spelling("On its way 2025", HOME, null, knowledge).hasRealNumber())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Eastby, Austerby",
                "village: Eastby",
                "town:",
                "town: ?",
                ": word",
                "type street: wynd",
                "label en: visa",
                "bilingual: fr"
            })
    void aBadLineIsNamed(String line) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Knowledge(line))
                .withMessageContaining("'" + line + "'");
    }
}
