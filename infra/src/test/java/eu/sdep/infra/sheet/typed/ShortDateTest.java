package eu.sdep.infra.sheet.typed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortDateTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1-Mar",
                "3-Jan-26",
                "01-mrt",
                "3-ene",
                "01. Mrz",
                "02-févr",
                "4-gen",
                "05/set",
                "06.paź",
                "1-Μαρ"
            })
    void aHouseNumberThatBecameADateIsSeenInEveryLanguage(String saved) {
        assertThat(HouseNumber.becameADate(saved)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "14-bis", "14-ter", "3-izq", "3-dcha", "2-esq", "2-dto", "12-huis", "1-pral", "5-bajo", "7-bus-2",
                "8/Top", "27-C"
            })
    void aFlatIsNoMonth(String typed) {
        assertThat(HouseNumber.becameADate(typed)).isFalse();
    }
}
