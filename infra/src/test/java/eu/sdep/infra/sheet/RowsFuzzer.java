package eu.sdep.infra.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A Jazzer target for what cells mean: headings, dates, addresses and statuses. A CSV file gives rows or a refusal. */
public final class RowsFuzzer {
    private static final String LOFT = """
        {"url":"https://rentals.example/1","registrationNumber":"R-1"}""";
    private static final List<SheetOptions> OPTIONS = List.of(
            Sheets.options(null, null),
            Sheets.options(LOFT, null),
            Sheets.options("{\"fullAddress\":\"Mill Lane 8, 4411 ZX Eastby\"}", "{\"Loft\":" + LOFT + "}"),
            new SheetOptions(Sheets.ZONE, null, null, null, null, SheetKind.REGISTRATIONS, null, null, null));

    private RowsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        SheetOptions options = OPTIONS.get(input[0] & 3);
        var file = new SeekableInMemoryByteChannel(new String(input, 1, input.length - 1, UTF_8).getBytes(UTF_8));
        RowForm<?> form = options.kind() == SheetKind.ACTIVITIES ? ActivityColumns.FORM : RegistrationColumns.FORM;
        RecordSheet<?> opened;
        try {
            opened = RecordSheet.open(form, file, options);
        } catch (SheetFailure refusal) {
            return;
        }
        try (RecordSheet<?> sheet = opened) {
            var rows = new AtomicLong();
            sheet.read(row -> {
                rows.incrementAndGet();
                if ((row.item().value() == null) == row.item().errors().isEmpty()) {
                    throw new AssertionError("A row must have a record or a cause");
                }
            });
            if (rows.get() != sheet.description().rows()) {
                throw new AssertionError("The passes differ");
            }
        }
    }

    public static void main(String[] folder) throws IOException {
        List<String> seeds = new ArrayList<>(
                List.of(
                        "0" + new String(Sheets.sample("stays.csv"), UTF_8),
                        "1Nr;Adresse;Arrivée;Heure;Nuits;Personnes;Pays;Annulée\n1;9 bis rue Neuve, 69004 Lyon;ven. 13 mars 2026;15h;2;2 adultes, 1 enfant;Pays-Bas;non",
                        "1Straße und Nr.;PLZ Ort;Von;Bis;Notiz\nMühlweg s/n;D-10115 Berlin;3.4.26 15 Uhr;May 6th, 2026 10 a.m.;vom Gast storniert\nSumme;;;;",
                        "2Type,Guest,Listing,Start date,Nights,Adults,Children,Address\nEnquiry,A,Loft,3/4/2026,2,1,0,B 1\nBooking,Owner,Loft,3/4/2026,2,2+1,-,",
                        "3Número de registro;Dirección;Estado;Fecha de baja;LAU\nR-1;1051 Budapest, Nádor utca 5.;Alta;13/1/26;08019"));
        LanguagesTest.sheets()
                .forEach(sheet -> seeds.add("0" + sheet[1] + "\nB-1;a.example/1;R-1;Mill Lane;8;12345;Eastby;"
                        + sheet[2].replaceFirst("(;[^;]*){2}$", ";2$0")));
        for (int seed = 0; seed < seeds.size(); seed++) {
            Files.writeString(Path.of(folder[0], "seed-" + seed), seeds.get(seed));
        }
    }
}
