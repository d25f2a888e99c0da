package eu.sdep.dwellings;

import static eu.sdep.dwellings.Spellings.address;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Οδός Αγίου Νικολάου 7 | Agiou Nikolaou 7
            Ermou 40 | Ερμού 40
            ул. Цар Симеон 15, София | Tsar Simeon 15 Sofia
            ulica Świętokrzyska 21 | ul. Świętokrzyska 21
            Boulevard Saint-Michel 5 | Bd St Michel 5
            Carrer de Mallorca 88 | C/ Mallorca 88
            Nürnberger Straße 3 | Nürnbergerstraße 3
            Goethestraße 12 | Goethe Str. 12
            Mühlhäuser Weg 2 | Muehlhaeuser Weg 2
            Μπουμπουλίνας 3 | Bouboulinas 3
            Λεωφόρος Ελευθερίου Βενιζέλου 3 | Leof. Eleutheriou Venizelou 3
            бул. Христо Ботев 3 | bul. Hristo Botev 3
            ул. Братска 3 | Bratska 3
            Viale Marconi 8 | V.le Marconi 8
            Piazza San Marco 8 | P.za S. Marco 8
            Bulevardul Unirii 8 | B-dul Unirii 8
            Sint Jansstraat 4 | St. Jansstr. 4
            Eerste Helmersstraat 4 | Eerste Helmers straat 4
            Kerklaan 4 | Kerkln 4
            Neubaugasse 4 | Neubaug. 4
            Szent István körút 9 | Szt. Istvan krt. 9
            Rua de São Bento 9 | R. S. Bento 9
            Nørrebrogade 9 | Noerrebrogade 9
            Carrer de Mallorca 88 | Carrer de Malorca 88
            """)
    void anAddressIsFoundInEitherSpelling(String one, String other) {
        assertThat(finds(other, one)).as("the second finds the first").isTrue();
        assertThat(finds(one, other)).as("the first finds the second").isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Spui;7;;2511 BL;'s-Gravenhage | Spui Den Haag | true
            Spui;7;;2511BL;Den Haag | 2511 BL | true
            Marienplatz;1;;80331;München | Munich | true
            Ερμού;40;;10563;Αθήνα | Ermou Athens | true
            Carrer de Mallorca;88 | Mallorca 8 | false
            Carrer de Mallorca;88 | Menorca 88 | false
            Goethestraße;12 | Goetheplatz 12 | false
            Goethestraße;12 | Schillerstraße 12 | false
            Calle Mayor;1 | Plaza Mayor 1 | false
            """)
    void everyPartThatIsTypedCounts(String address, String typed, boolean found) {
        assertThat(finds(typed, address)).isEqualTo(found);
    }

    /** Does what the store does with the terms. */
    private static boolean finds(String typed, String reported) {
        Set<String> index = SearchWords.of(address(reported), Knowledge.BUILT_IN);
        return SearchWords.terms(Words.of(typed), Knowledge.BUILT_IN).stream()
                .filter(SearchWords.Term::required)
                .allMatch(term -> index.stream()
                        .anyMatch(word -> term.exact().contains(word)
                                || term.alike().contains(word)
                                || term.mistyped().stream().anyMatch(text -> Name.distance(text, word) <= 1)));
    }
}
