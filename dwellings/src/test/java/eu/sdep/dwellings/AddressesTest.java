package eu.sdep.dwellings;

import static eu.sdep.dwellings.Spellings.likeness;
import static eu.sdep.dwellings.Spellings.link;
import static eu.sdep.dwellings.Spellings.stay;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ES | Carrer de Mallorca;12 | C/ Mallorca;12
            ES | Carrer de Mallorca;12 | Carrer de Malorca;12
            ES | Carrer de Mallorca;12;2º 1ª | Carrer de Mallorca;12
            ES | Carrer de Mallorca;12;2º 1ª | Calle Mallorca, nº 12, 2-1
            ES | Carrer de Sant Pere;3 | Calle San Pedro;3
            ES | La Rambla;12 | La Rambla 12
            IE | Quay Street 12 | Quay St 12
            ES | Calle Rambla 12 | C/ Rambla 12
            DE | Hauptstraße;5 | Hauptstr.;5
            DE | Burgweg;5 | Burg Weg 5
            DE | Mühlhäuser Straße;5 | Muehlhaeuserstrasse 5 Hinterhaus
            DE | Hauptstraße;5;1. OG Whg. 2 | Hauptstraße;5;Wohnung 2, 1. OG
            NL | Spui;7;;2511 BL;Den Haag | Spui;7;;2511BM;'s-Gravenhage
            NL | Eerste Helmersstraat;7 | 1e Helmersstr. 7
            NL | Eerste Helmersstraat;7 | Eertse Helmersstraat;7
            NL | Kerklaan;7 | Kerkln;7
            AT | Neubaugasse;7;Stiege 1 Top 2 | Neubaug. 7/1/2
            BE | Rue de la Loi;16;;1000;Bruxelles | Wetstraat;16;;1000;Brussel
            BG | бул. Христо Ботев;15;;1000;София | Hr. Botev Blvd;15;;1000;Sofia
            BG | ул. Съединение;15 | ul. Saedinenie 15
            HR | Ulica Svetog Križa;4 | Ul. sv. Kriza 4
            CY | Λεωφόρος Μακαρίου;9;;3025;Λεμεσός | Makariou Avenue;9;;3025;Limassol
            CZ | Václavské náměstí;9;;110 00;Praha 1 | Vaclavske nam. 9;;;11000;Prague
            DK | Nørrebrogade;9;2. tv | Noerrebrog. 9
            EE | Pärnu maantee;9 | Parnu mnt 9
            FI | Mannerheimintie;9;;00100;Helsinki | Mannerheimvägen;9;;100;Helsingfors
            FR | Boulevard Saint-Michel;5 | 5 Bd St Michel
            FR | Avenue du 8 Mai 1945;73;étage 2 | 73 Av. du 8 Mai 1945, 2e étage
            GR | Οδός Αγίου Νικολάου;7 | Ag. Nikolaou 7
            GR | Μπουμπουλίνας;7 | Bouboulinas;7
            HU | Szent István körút;9 | Szt. Istvan krt. 9.
            IE | Saint Patrick's Street;9;;T12 X70A;Cork | 9 St Patricks St;;;T12X70A;Corcaigh
            IT | Corso Giuseppe Garibaldi;21 | C.so Garibaldi, 21
            IT | Viale XX Settembre;21 | V.le 20 Settembre;21
            IT | Via Roma;21 | Via Roma 21, citofono Rossi
            LV | Brīvības bulvāris;9 | Brivibas bulv. 9
            LT | Pilies gatvė;9 | Pilies g. 9
            LU | Avenue de la Gare;9;;L-1611;Luxembourg | 9, av. de la Gare;;;1611;Lëtzebuerg
            MT | Triq ir-Repubblika;9 | Republic Street;9
            PL | osiedle Adama Mickiewicza;9;m. 4 | os. A. Mickiewicza 9/4
            PT | Rua de São Bento;9;2º Esq. | R. S. Bento, 9, 2 esquerda
            RO | Bulevardul Ștefan cel Mare;9 | B-dul Stefan cel Mare nr. 9
            SK | Námestie SNP;9 | Nám. SNP 9
            SI | Trubarjeva cesta;9 | Trubarjeva 9
            SE | Drottninggatan;9 | Drottningg. 9
            NL | Palinggracht;57;1 | PALINGGRACHT;57;I
            """)
    void oneAddressSpeltTwiceJoinsLooseNumbersAndAccusesNobody(String country, String one, String other) {
        assertThat(likeness(one, other, Knowledge.BUILT_IN))
                .as(country)
                .matches(Likeness::agrees)
                .isEqualTo(likeness(other, one, Knowledge.BUILT_IN));
        assertThat(link(stay("R-001041", one), stay("R-1041", other))).hasSize(1);
        assertThat(addresses(one, other)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Calle Mayor;1 | Plaza Mayor;1
            Via Manzni;1 | Via Mnzoni;1
            Mill Lane;12 | Mill Lane
            Mill Lane 12-14 | Mill Lane;14
            Mill Lane;12;floor 2 | Mill Lane;12;apartment 5
            Mill Lane;12;room 1 | Mill Lane;12;room 2
            Neubaugasse;7;Stiege 2 | Neubaugasse;7;Top 5
            Ερμού;12;Β | Ermou;12;B
            Mill Lane;12;;;Eastby | Mill Lane;12;;4411;Old Harbour
            Ulica kralja Zvonimira;14 | Zvonimirova;14
            Ulica Ivana Gundulića;3 | Gundulićeva;3
            Sestiere Cannaregio;4521 | Calle del Forno;4521
            Canal Street;3 | Exact location provided after booking
            Canal Street;3 | n/a
            Canal Street;3 | Unknown;1
            """)
    void addressesInDoubtAccuseNobody(String one, String other) {
        assertThat(likeness(one, other, Knowledge.BUILT_IN)).isEqualTo(Likeness.UNSURE);
        assertThat(addresses(one, other)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Carrer de Mallorca;12 | Carrer de Mallorca;14
            Carrer de Mallorca 12 | C/ Mallorca 14
            La Rambla 12 | La Rambla 14
            Carrer de Mallorca;12 | Carrer de Menorca;12
            Calle del Sol;12 | Calle del Mar;12
            Calle San Juan;12 | Calle San José;12
            Carrer de Mallorca;12;2º 1ª | Carrer de Mallorca;12;3º 1ª
            Goethestraße;12 | Schillerstraße;12
            Goethestraße;12;a | Goethestraße;12;b
            Eerste Helmersstraat;7 | Tweede Helmersstraat;7
            Burgemeester de Witstraat;7 | Burgemeester de Vosstraat;7
            ulica 1 Maja;7 | ulica 3 Maja;7
            ул. Цар Симеон;15 | ul. Tsar Samuil;15
            Ερμού;40 | Athinas;40
            5 Rue Neuve, étage 2 | 5 Rue Neuve, étage 3
            Hauptstraße;1;;53111;Bonn | Hauptstraße;1;;55116;Mainz
            """)
    void oneNumberAtTwoAddressesIsShared(String one, String other) {
        assertThat(addresses(one, other)).hasSize(2);
    }

    @Test
    void anAddressWithoutItsFlatDoesNotHideTwoFlats() {
        assertThat(addresses("Mill Lane;12", "Mill Lane;12;1", "Mill Lane;12;2"))
                .hasSize(2);
    }

    @Test
    void twoTypingErrorsAreOneStreetBesideTheRightSpelling() {
        assertThat(addresses("Brugweg;5;1", "Bugrweg;5;1", "Burgweg;5")).hasSize(1);
        assertThat(addresses("Brugweg;5;1", "Bugrweg;5;2", "Burgweg;5")).hasSize(2);
    }

    private static List<DwellingSpelling> addresses(String... addresses) {
        List<Linked> found = Linker.link(
                Stream.of(addresses).map(each -> stay("R-1041", each)).toList());
        assertThat(found).hasSize(1);
        return Linked.differentAddresses(found.get(0).spellings());
    }
}
