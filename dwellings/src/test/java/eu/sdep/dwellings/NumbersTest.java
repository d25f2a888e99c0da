package eu.sdep.dwellings;

import static eu.sdep.dwellings.Spellings.ELSEWHERE;
import static eu.sdep.dwellings.Spellings.HOME;
import static eu.sdep.dwellings.Spellings.address;
import static eu.sdep.dwellings.Spellings.link;
import static eu.sdep.dwellings.Spellings.registered;
import static eu.sdep.dwellings.Spellings.stay;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.events.Dwelling;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers are invented. Where a Member State has no register yet, so is their form. */
class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ES | HUTB-001234 | HUTB-1234
            ES | HUTB-001234 | HUTB-001234-56
            ES | HUTB-001234 | hutb00123456
            ES | VFT/MA/01234 | Nº de registro: VFT-MA-1234
            ES | HUTB-001234 | HUTB-001234 (pending renewal)
            PT | 40123/AL | 40123
            PT | 40123/AL | RNAL 40123/2024
            IT | IT058091C2K7M4P9QX | CIN: IT058091C2K7M4P9QX
            IT | IT058091C2K7M4P9QX | CINIT058091C2K7M4P9QX
            FR | 7510412345671 | 7510412345671.0
            FR | 7510412345671 | 7.510412345671E12
            FR | 7510412345670 | 7.51041234567E12
            FR | 7510412345671 | N° 75104 123456 71
            AT | W-138-01488 | W1381488
            BE | BXL-2024-0457 | Numéro d'enregistrement BXL 2024 457
            BG | СФ-104-0638-А0 | Рег. № SF-104-0638-A0
            HR | HR-004571 | Broj: HR 4571
            CY | 0004571 | Αρ. Εγγραφής 4571
            CZ | CZ-P1-00457 | číslo CZ P1 457
            DK | KBH-20457 | Reg.nr. kbh 20457
            EE | MAJ004571 | Registrikood MAJ-4571
            FI | 2045718-3 | Y-tunnus: 2045718-3
            DE | 03/Z/AZ/004571-24 | Registriernummer 3/Z/AZ/4571-24
            GR | 00001720607 | Α.Μ.Α. 1720607
            HU | MA20004571 | NTAK szám: MA20004571
            IE | STL-004571 | Reg. No. STL4571
            LV | LV-004571 | Reģ. Nr. LV-4571
            LT | AP-004571 | Pažymėjimo Nr. AP-4571
            LU | LU-2025-0457 | Matricule LU/2025/457
            MT | HPI/4571 | MTA Licence HPI/04571
            NL | 0363 AF21 2FA9 4B42 60C3 | Registratienummer 363AF212FA94B4260C3
            PL | WAW/121/00767/2025 | Nr rej. WAW-121-767-2025
            RO | 24571/2023 | Certificat nr. 24571
            SK | BA-004571 | č. BA-4571
            SI | 104571 | RNO ID: 104571
            SE | STH-004571 | Registreringsnummer STH 4571
            ES | HUTB-004417 | ESFCTU00000805400012345600000000000000000HUTB-0044171
            ES | ETVPL/731 | NRUA: ESFCTU00000700800108999900000000000000000ETVPL/731
            ES | VV.MU.8373-1 | ESFCTU0000300300001234560000000000000VV.MU.8373-15
            ES | ESFCTU00000805400012345600000000000000000HUTB-0044171 | HUTB-004417 / ESFCTU00000805400012345600000000000000000HUTB-0044171
            ES | VFT/SE/01234 | VUT/SE/01234
            IT | IT058091C2AB3DEF4G | CIR 058091-CAV-01234 CIN IT058091C2AB3DEF4G
            IT | 058091-CAV-01234 | CIR: 058091-CAV-01234, CIN: IT058091C2AB3DEF4G
            ES | HUTB-002062 | ESFCTU00000805400012345600000000000000HUTB-002062-349
            ES | HUTB-004417 | ESFCTU00000805400012345600000000000000000HUTB-0044171 / HUTB-004417
            IT | CIN IT058091C2AB3DEF4G CIR 058091-CAV-01234 | CIR 058091-CAV-01234 CIN IT058091C2AB3DEF4G
            LU | 2024/00123 | 2024/REG/00123
            NL | R-2291 | R-5510, R-2291
            """)
    void looseSpellingsAreOneNumberOnlyAtOneAddress(String country, String one, String other) {
        assertThat(link(stay(one, HOME), stay(other, HOME)))
                .as(country)
                .singleElement()
                .matches(each -> !each.isPlaceholder());
        assertThat(link(registered(one, HOME), stay(other, HOME))).hasSize(1);
        assertThat(link(stay(one, HOME), stay(other, ELSEWHERE))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            HUTB-001234 | hutb 001234
            40123/AL | 40123 al
            СФ-104-638 | сф.104.638
            """)
    void caseAndPunctuationMatterAtNoAddress(String one, String other) {
        assertThat(link(stay(one, HOME), stay(other, ELSEWHERE))).hasSize(1);
    }

    @Test
    void numbersThatOnlyFoldAlikeAreTwoInTwoStreets() {
        assertThat(link(stay("VV.MU.641-51", HOME), stay("VV.MU.6415-1", "Harbour Road;12")))
                .hasSize(2);
        assertThat(link(stay("VV.MU.641-51", HOME), stay("VV.MU.6415-1", HOME))).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            R-1041 | R-1042
            R-1041 | R-1410
            R-1041 | R-10410
            R-104 | R-1041
            R-1041-A | R-1041-B
            R-1041-1 | R-1041-2
            HUTB-001234 | HUTG-001234
            457/2023 | 457/2024
            40123/AL | 40124/AL
            IT058091C2K7M4P9QX | IT058091C2K7M4P9QY
            00001720607 | 00001720670
            СФ-104-638 | ВН-104-638
            ESHFTU00000805400012345600100000000000000HUTB-0044171 | ESHFTU00000805400012345600200000000000000HUTB-0044173
            """)
    void twoNumbersAtOneAddressAreTwoDwellings(String one, String other) {
        assertThat(link(stay(one, HOME), stay(other, HOME))).hasSize(2);
    }

    @Test
    void aNumberThatFitsTwoOthersJoinsNeither() {
        assertThat(link(stay("R-1041", HOME), stay("R-1041-A", HOME), stay("R-1041-B", HOME)))
                .hasSize(3);
    }

    @Test
    void twoRegistrationsAreNeverOne() {
        DwellingSpelling annex = registered("R-1041-A", HOME);
        DwellingSpelling stay = stay("r 1041 a", HOME);
        assertThat(link(registered("R-1041", HOME), annex, stay)).hasSize(2).contains(new Linked(List.of(annex, stay)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Exempt",
                "HUTB-000000",
                "n/a",
                "123456789",
                "",
                "-",
                "0",
                "1111",
                "999999",
                "987654321",
                "ABC123",
                "HUTB-XXXX12",
                "Exempt 2024",
                "en trámite 2025",
                "Beantragt 03/2025",
                "Σε εκκρεμότητα",
                "в процес 2025",
                "00000/AL",
                "7.51041E+12"
            })
    void aPlaceholderJoinsNoStrangers(String text) {
        assertThat(link(stay(text, HOME), stay(text, ELSEWHERE))).hasSize(2).allMatch(Linked::isPlaceholder);
        assertThat(link(stay(text, HOME), stay("pending", HOME)))
                .singleElement()
                .matches(Linked::isPlaceholder);
        assertThat(link(stay(text, HOME), stay("R-4057", HOME))).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HUTB-000001",
                "HUTB-001234",
                "R-1",
                "R-111",
                "12345/AL",
                "111/AL",
                "345",
                "6789",
                "1000",
                "00000000457",
                "NA-457",
                "7510400000012"
            })
    void aRealNumberMayLookLikeAPlaceholder(String number) {
        assertThat(stay(number, HOME).hasRealNumber()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "HUTB-001234, true",
        "7510412345671, true",
        "2024/18307, true",
        "R-2024, true",
        "R-12, false",
        "R-000012, false",
        "2024-001, false",
        "20240017, false",
        "STR 17/2025, false",
        "STR 17/25, false"
    })
    void aSerialNumberThatEachTownMayIssueIsNotDistinctive(String number, boolean distinctive) {
        assertThat(stay(number, HOME).number().isDistinctive()).isEqualTo(distinctive);
    }

    @Test
    void aRegistrationBearsOutADoubtfulNumberAtItsAddressAlone() {
        DwellingSpelling stranger = stay("12345", ELSEWHERE);
        assertThat(link(registered("12345", HOME), stay("12345", HOME), stranger))
                .hasSize(2)
                .filteredOn(Linked::isPlaceholder)
                .containsExactly(new Linked(List.of(stranger)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Mill Lane;12;1 | Mill Lane;12;2
            Mill Lane;12;1 | Mill Lane;12
            Mill Lane;12;floor 2 | Mill Lane;12;apt 2
            Mill Lane;12;floor 1 apt 2 | Mill Lane;12;apt 1 floor 2
            Mill Lane;12 | Mill Lane;14
            Mill Lane | Mill Lane
            Bergstraße;12 | Burgstraße;12
            Mariahilferg.;12 | Mariahilfer Straße;12
            Hauptstraße;1;;;Bonn | Hauptstraße;1;;;Mainz
            """)
    void placeholdersThatMayBeNeighboursStayApart(String one, String other) {
        assertThat(link(stay("Exempt", one), stay("Exempt", other))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            https://a.example/rooms/4571?from=may | https://a.example/rooms/4571?from=june | 1
            https://a.example/rooms/4571 | https://a.example/rooms/4572 | 2
            https://a.example/listing?id=4571 | https://a.example/listing?id=4572 | 2
            """)
    void theListingTellsApartWhatHasNeitherNumberNorHouse(String one, String other, int dwellings) {
        assertThat(link(listed(1, one), listed(2, other))).hasSize(dwellings);
    }

    private static DwellingSpelling listed(long key, String url) {
        return new DwellingSpelling(
                key,
                DwellingSpelling.Text.of(new Dwelling(null, url, "Exempt", address("Mill Lane")), Knowledge.BUILT_IN),
                Knowledge.BUILT_IN);
    }
}
