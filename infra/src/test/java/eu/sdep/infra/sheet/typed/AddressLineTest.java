package eu.sdep.infra.sheet.typed;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", quoteCharacter = '"', textBlock = """
        Molenkade 12-2, 1011 ZX Oostdorp                     | Molenkade           | 12-2        | 1011 ZX  | Oostdorp
        1e Molenstraat 12 1011zx 's-Oostdorp                 | 1e Molenstraat      | 12          | 1011ZX   | 's-Oostdorp
        Plein 1945 12, 1011 ZX Oostdorp, Nederland           | Plein 1945          | 12          | 1011 ZX  | Oostdorp
        Kerkstraat 3 bus 2, 9840 De Pinte                    | Kerkstraat          | 3 bus 2     | 9840     | De Pinte
        9 bis impasse du Chat, 69004 Lyon                    | impasse du Chat     | 9 bis       | 69004    | Lyon
        14, rue du 8 Mai 1945 - 75010 Paris                  | rue du 8 Mai 1945   | 14          | 75010    | Paris
        Straße des 17. Juni 135, D-10623 Berlin              | Straße des 17. Juni | 135         | 10623    | Berlin
        Mühlgasse 4/2/11, 1040 Wien, Österreich              | Mühlgasse           | 4/2/11      | 1040     | Wien
        Calle Mayor, nº 22, 3º B, 28013 Madrid               | Calle Mayor         | 22, 3º B    | 28013    | Madrid
        Camino Viejo s/n, 29016 Málaga (Málaga)              | Camino Viejo        | s/n         | 29016    | Málaga
        Via XX Settembre, 8, 50122 Firenze FI, Italia        | Via XX Settembre    | 8           | 50122    | Firenze
        Castello 4512, 30122 Venezia                         | Castello            | 4512        | 30122    | Venezia
        Rua 25 de Abril 31, 1200-195 Lisboa                  | Rua 25 de Abril     | 31          | 1200-195 | Lisboa
        Rua 25 de Abril, 1200-195 Lisboa                     | Rua 25 de Abril     | ""          | 1200-195 | Lisboa
        ul. 3 Maja 17/4, 31-042 Kraków                       | ul. 3 Maja          | 17/4        | 31-042   | Kraków
        Dlouhá 1234/56, 120 00 Praha 2                       | Dlouhá              | 1234/56     | 120 00   | Praha 2
        1051 Budapest, Nádor utca 5.                         | Nádor utca          | 5           | 1051     | Budapest
        Budapest, Nádor u. 5, 1051 Hungary                   | Nádor u.            | 5           | 1051     | Budapest
        София 1000, ул. Цар Симеон 15                        | ул. Цар Симеон      | 15          | 1000     | София
        Ερμού 40, Αθήνα 105 63                               | Ερμού               | 40          | 105 63   | Αθήνα
        Myllykatu 3 A 12, 00100 Helsinki                     | Myllykatu           | 3 A 12      | 00100    | Helsinki
        Brīvības iela 10, Rīga, LV-1010                      | Brīvības iela       | 10          | 1010     | Rīga
        12 Quay Street, Galway, H91 AB12, Ireland            | Quay Street         | 12          | H91 AB12 | Galway
        Apartment 4, 12 Main Street, Dublin 2, D02 X285      | Main Street | 12, Apartment 4 | D02 X285 | Dublin 2
        25 Triq il-Kbira, Sliema SLM 1543                    | Triq il-Kbira       | 25          | SLM 1543 | Sliema
        Apt 4, Kerkstraat 12, 8660 DE PANNE                  | Kerkstraat          | 12, Apt 4   | 8660     | DE PANNE
        Kerkstraat 5~1017 DE Oostdorp~Netherlands            | Kerkstraat          | 5           | 1017 DE  | Oostdorp
        25ης Μαρτίου 14, Τ.Κ. 71202, Ηράκλειο                | 25ης Μαρτίου        | 14          | 71202    | Ηράκλειο
        Budapest, Váci utca 10, 1052                         | Váci utca           | 10          | 1052     | Budapest
        Bd. 21 Decembrie 1989 nr. 77, Brașov, jud. Brașov, 500026 | Bd. 21 Decembrie 1989 | 77   | 500026   | Brașov
        Résidence Les Pins, 12 avenue Foch, 06320 Cap d'Ail  | avenue Foch         | 12, Résidence Les Pins | 06320 | Cap d'Ail
        Put Mora bb, 23 000 Zadar                            | Put Mora            | bb          | 23 000   | Zadar
        rue du 8 Mai 1945 12 bis                             | rue du 8 Mai 1945   | 12 bis      | ""       | ""
        Chalet 4, 12 route des Pins, 74400 Chamonix          | route des Pins      | 12, Chalet 4 | 74400   | Chamonix
        County Road, 12, 4411 ZX Eastby                      | County Road         | 12          | 4411 ZX  | Eastby
        Mill Lane 8                                          | Mill Lane           | 8           | ""       | ""
        """)
    void aLineIsTakenApart(String line, String street, String house, String postCode, String town) {
        AddressLine parts = AddressLine.parse(line.replace("~", "\n"), true);

        assertThat(List.of(parts.street(), parts.house(), parts.postCode(), parts.town()))
                .containsExactly(street, house, postCode, town);
    }

    @Test
    void noPartIsMadeUp() {
        var random = new Random(14);
        List<String> pieces = List.of(
                "rue",
                "Via",
                "Molenweg",
                "12",
                "3º",
                "bis",
                "s/n",
                "1011 ZX",
                "75010",
                "Paris",
                ",",
                ",",
                "-",
                "(",
                "nº",
                "Italia",
                "0",
                "B");
        for (int round = 0; round < 3000; round++) {
            String line = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(joining(" "));

            AddressLine parts = AddressLine.parse(line, random.nextBoolean());

            assertThat(WordFile.words(line))
                    .as(line)
                    .containsAll(WordFile.words(
                            String.join(" ", parts.street(), parts.house(), parts.postCode(), parts.town())));
        }
    }
}
