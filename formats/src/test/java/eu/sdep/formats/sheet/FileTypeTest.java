package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.failure;
import static eu.sdep.formats.sheet.SampleSheets.rows;
import static eu.sdep.formats.sheet.SampleSheets.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTypeTest {
    @ParameterizedTest
    @CsvSource({
        "1250,Łódź Świętokrzyska",
        "1250,Příčná Plzeň",
        "1251,София",
        "1253,Αθήνα",
        "1257,Rīga Ķekava Šķūņu",
        "1252,Köln Straße",
        "1252,São João Évora",
        "1252,Málaga España"
    })
    void aCodePageIsSettledByItsWords(int page, String town) {
        byte[] file = ("id,town\n1," + town).getBytes(Charset.forName("windows-" + page));
        assertThat(rows(file, null).get(1)).containsExactly("1", town);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Győr",
        "windows-1257,Klaipėda",
        "windows-1252,Tromsø",
        "IBM850,Café",
        "x-MacRoman,Café Köln"
    })
    void anEncodingInDoubtNeedsTheOption(String encoding, String town) {
        byte[] file = ("id,town\n1," + town).getBytes(Charset.forName(encoding));
        assertThat(failure(file).code()).isEqualTo("ambiguous-encoding");
        assertThat(rows(file, encoding).get(1)).containsExactly("1", town);
    }

    @Test
    void otherFormatsAreNamed() {
        assertThat(failure(utf8("%PDF-1.7"))).hasMessageContaining("PDF");
        assertThat(failure(utf8("<html><table>"))).hasMessageContaining("HTML");
        assertThat(failure("<meta charset=utf-16><table>".getBytes(StandardCharsets.UTF_16)))
                .hasMessageContaining("HTML");
        assertThat(failure(utf8("<?xml version='1.0'?><bookings/>"))).hasMessageContaining("XML");
    }
}
