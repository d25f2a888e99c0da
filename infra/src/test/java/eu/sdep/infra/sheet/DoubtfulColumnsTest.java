package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.ZONE;
import static eu.sdep.infra.sheet.Sheets.describe;
import static eu.sdep.infra.sheet.Sheets.errors;
import static eu.sdep.infra.sheet.Sheets.options;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.stays;
import static eu.sdep.infra.sheet.Sheets.utf8;
import static eu.sdep.infra.sheet.Sheets.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.api.model.SentRegistration;
import eu.sdep.api.model.Submission;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.formats.sheet.SheetFormat;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtfulColumnsTest {
    private static final String HEADER = "Link;Registration;Street;House number;Zip;City;Arrival;Departure";
    private static final String ROW = "https://rentals.example/1;R-1;Mill Lane;8;4411ZX;Eastby;2026-03-13;2026-03-16";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Id           | 1 2 3          | null null null
        ID           | 3 1 2          | null null null
        ID           | 31 32 34       | null null null
        Ref.         | 1. 2. 3.       | null null null
        Lp.          | 1 2 3          | null null null
        Pos.         | 101 102 103    | null null null
        Id           | 1001 1002 1003 | 1001 1002 1003
        Id           | a b c          | a b c
        Booking id   | 1 2 3          | 1 2 3
        activityId   | 1 2 3          | 1 2 3
        Confirmation code | HMABCDEFGH | HMABCDEFGH
        Ref          | 4471 4502      | 4471 4502
        ID           | 3 21           | null null
        Name;ID      | Loft;A-17      | A-17
        Reserva nº   | 1 2 3          | null null null
        Réservation  | DUPONT MARTIN PETITE | null null null
        Reference    | APT-12 APT-12 APT-14 | null null null
        ID number    | AB12345 CD23456 EF34567 | null null null
        ID (passport) | AB12345 CD23456 EF34567 | null null null
        Reference    | B-2601 B-2607 B-2614 | B-2601 B-2607 B-2614
        Id           | 7 4512 9000    | 7 4512 9000
        """)
    void aCounterIsNoId(String heading, String cells, String ids) {
        assertThat(firstWords(with(heading, cells.split(" ")), 0)).isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Verlauf      | Bestätigt,Storniert,Bestätigt | finished is finished
        Outcome      | Confirmed,Cancelled,Confirmed | finished cancelled finished
        Remarks      | ,cancelled,                   | finished is finished
        Remarks      | Demande de lit,Blocked drain, | finished finished finished
        Booking type | Instant,Request,Enquiry       | finished finished is
        Status       | Confirmed - no show,Demande acceptée,Réservé propriétaire | is is is
        Status       | Arriving in 3 days,No-show (fee),Partially cancelled | finished cancelled is
        Cancellation (free until) | 2026-03-01,,     | finished finished finished
        Remarks      | late,Cancelled by phone,cot   | finished is finished
        Remarks      | not cancelled,Eigenbelegung,  | finished is finished
        Cleaning     | done,pending,ok               | finished finished finished
        Storniert?   | nein,ja,                      | finished cancelled finished
        Cancelled on | ,2026-02-01,                  | finished cancelled finished
        Confirmed    | yes,no,yes                    | finished is finished
        Active       | 1,0,1                         | finished is finished
        Status;Note  | Paid;,Paid;CANCELLED 12/4,ok; | finished is finished
        Cancellation reason | n/a,Illness,none     | finished is finished
        Tipo         | Reserva,Cobro de la resolución,Reserva | finished is finished
        Guest        | One,Airbnb (Not available),Mr Block | finished is finished
        Status       | OK,pending,Cancellation asked | finished is is
        Statut       | Séjour terminé,Séjour non terminé,OK | finished is finished
        Status       | Never arrived,Payment blocked,Booking confirmed | is is finished
        Result       | Confirmed,Cancellation,Hmm    | finished is is
        Status;Note  | ok;Breakfast cancelled,ok;,ok; | finished finished finished
        Status;Type  | ok;Booking,ok;Airbnb,ok;Direct | finished finished finished
        Cancellation | Flexible,Strict,              | finished finished finished
        Estado       | Pagada,No cancelada,Anulada   | finished is cancelled
        """)
    void aStatusIsUnderstoodOrAskedAbout(String heading, String cells, String statuses) {
        assertThat(firstWords(with(heading, cells.split(",", -1)), 1)).isEqualTo(statuses);
    }

    @Test
    void anIdAfterAGuestsNameAndADateInEachRowUnderCancellationAreAskedAbout() {
        assertThatThrownBy(() -> stays(with("Guest name;ID", "One;AB12345", "Two;CD23456")
                        .replace("Link;", "Price;Link;")
                        .replace(";https", ";1;https")
                        .replaceAll("(?m)^(.*?;.*?);(.*)$", "$2;$1")))
                .hasMessageContaining("or of guests");
        assertThatThrownBy(() -> stays(with("Cancellation", "2026-03-01", "2026-03-02")))
                .hasMessageContaining("the last days for them");
    }

    @ParameterizedTest
    @CsvSource({"Gast-Nr,417", "Guest total,240.00", "Per person,20", "Guests (max),6", "Guests,Jan Smit (2)"})
    void anAmountOrANameIsNoNumberOfGuests(String heading, String cell) {
        assertThat(firstWords(with(heading, cell), 4)).isEqualTo("null");
    }

    @Test
    void whatMayBeAboutAGuestIsLeftOutOfARefusedRow() {
        String file = with("Guests;Status", "2;ok", "3;ok", "Jan Smit +31612345678;call Jan Smit");

        assertThat(rows(utf8(file), options(null, null)).get(2).cells().toString())
                .doesNotContain("Smit", "612345678");
    }

    @Test
    void aColumnThatIsMappedToNullIsNotAskedAbout() {
        var mapped = new SheetOptions(ZONE, "centre", "{\"Remarks\":null}", null, null);

        assertThat(stays(with("Remarks", "late", "cancelled"), mapped)).allMatch(stay -> stay.contains("finished"));
    }

    @Test
    void aRowInDoubtStaysRefusedWhenItIsUploadedAgainUnmended() {
        SheetRow<Submission> refused = rows(utf8(with("Remarks", "late", "cancelled")), options(null, null))
                .get(1);

        assertThat(errors(rows(write(SheetFormat.CSV, SheetKind.ACTIVITIES.keys(), List.of(refused.cells())), PLAIN)
                        .get(0)))
                .singleElement()
                .asString()
                .startsWith("status");
    }

    @Test
    void aNumberIsTheHousesOnlyIfItDoesNotCountRows() {
        String header = "Nr;Link;Registration;Street;Zip;City;Arrival;Departure\n";
        String row = ";https://rentals.example/1;R-1;Mill Lane;4411ZX;Eastby;2026-03-13;2026-03-16\n";

        assertThat(stays(header + "48" + row + "7" + row + "48" + row).get(1)).contains("Mill Lane|7|");
        assertThat(stays((header + "1" + row + "2" + row).replace("Lane", "Lane 8"))
                        .get(1))
                .contains("Mill Lane 8|null|");
        assertThatThrownBy(() -> stays(header + "1" + row + "2" + row))
                .hasMessageContaining("\"Nr\" may count the rows");
    }

    @Test
    void aCounterAndAHouseNumberMayHaveAlmostTheSameHeading() {
        String file = with("Nr", "1", "2").replace("House number", "Nr.");

        assertThat(stays(file)).allMatch(stay -> stay.contains("Mill Lane|8|"));
        assertThat(stays(file, new SheetOptions(ZONE, "centre", "{\"Nr\":null}", null, null)))
                .isEqualTo(stays(file));
    }

    @Test
    void aListingsColumnMayHoldItsLinkAndOneCellBothDates() {
        String file =
                "Inserat;Reg.-Nr.;Adresse;Zeitraum;Anz. Pers.\nhttps://rentals.example/1;R-1;Mill Lane 8, 4411 ZX Eastby;13.03.2026 - 02.04.2026;2";

        assertThat(stays(file))
                .containsExactly("null finished 2026-03-13 2026-04-02 2 null R-1 Mill Lane|8|4411ZX|Eastby");
    }

    @ParameterizedTest
    @CsvSource({
        "Zip,Kod",
        "Arrival,checkInDateLocalized",
        "Arrival,Check-in (dd/mm/yyyy)",
        "Registration,Cod. registrazione (obbligatorio)"
    })
    void aHeadingMayBeCutShortRunTogetherOrExplained(String plain, String typed) {
        assertThat(stays(HEADER.replace(plain, typed) + "\n" + ROW)).isEqualTo(stays(HEADER + "\n" + ROW));
    }

    @Test
    void aChildsAgeIsNoGuestAndTheMonthOfAReportNoCheckOut() {
        String file =
                "Link;Registration;Address;Anreise;Nächte;Zeitraum;Adults;Children;Children (age)\nhttps://rentals.example/1;R-1;Mill Lane 8, 4411 ZX Eastby;13.03.2026;3;01.03.2026 - 31.03.2026;2;1;7";

        assertThat(stays(file).get(0)).startsWith("null finished 2026-03-13 2026-03-16 3 ");
    }

    @Test
    void thePartsAroundThePropertysStreetAreItsOwnAlsoBesideAGuestsName() {
        String file =
                "Link;Registration;Guest name;House number;Property street;Remark;Zip;City;Arrival;Departure\nhttps://rentals.example/1;R-1;One;8;Mill Lane;;4411ZX;Eastby;2026-03-13;2026-03-16";

        assertThat(stays(file)).isEqualTo(stays(HEADER + "\n" + ROW));
    }

    @Test
    void aCountryAfterTheTownIsTheDwellings() {
        assertThat(stays(HEADER.replace("City", "City;Country") + "\n" + ROW.replace("Eastby", "Eastby;NL"))
                        .get(0))
                .contains("null null R-1");
        assertThat(stays(HEADER + ";Guests;Country\n" + ROW + ";2;DE").get(0)).contains("2 [DEU, DEU]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2+1                | 3
        2 adults, 1 child  | 3
        2 Erw. + 2 Kinder  | 4
        3 personas         | 3
        2 adultes + 1 enfant(s) | 3
        2 adults, 1 dog    | be
        """)
    void guestsAreCountedAsTheyAreTyped(String typed, String count) {
        String stay = stays(with("Guests", typed)).get(0);

        assertThat(stay.split(" ")[stay.startsWith("null") ? 4 : 2]).isEqualTo(count);
    }

    @Test
    void theDescriptionSaysWhatBecameOfEachColumn() {
        String file = "#;Guest;" + HEADER + ";Time;Price\n1;Guest One;" + ROW + ";10:00;12.50";

        assertThat(describe(file, options(null, null)).headings())
                .extracting(Heading::inWords)
                .startsWith(
                        "Ignored: it only counts the rows. If it holds lasting ids, map it to activityId.",
                        "Ignored: it may be about a guest, and is not kept.",
                        "Read as the listing's web address.")
                .endsWith(
                        "Read as the time of day of the check-out, because of what its cells hold.",
                        "Ignored: the heading is not known.");
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Amsterdam,Mill Lane,9000,Gent,false", "Europe/Amsterdam,Rue Neuve,6000,Charleroi,false",
                "Europe/Amsterdam,Rue Neuve,6000,Nice,true",
        "Europe/Amsterdam,Hauptstraße,1067,Dresden,true", "Europe/Amsterdam,Hauptstraße,1060,Wien,false",
                "Europe/Amsterdam,Via Roma,7020,Budoni,true",
        "Europe/Berlin,Hauptstraße,1762,Hartmannsdorf,true", "Europe/Vienna,Hauptstraße,6020,Innsbruck,false",
                "UTC,Hauptstraße,6020,Innsbruck,false"
    })
    void aPostcodeOfFourDigitsIsRefusedWhereNoneIsSoShort(
            ZoneId zone, String street, String postCode, String town, boolean refused) {
        String file = HEADER + "\n"
                + ROW.replace("Mill Lane", street).replace("4411ZX", postCode).replace("Eastby", town);

        assertThat(stays(file, new SheetOptions(zone, "centre", null, null, null))
                        .get(0)
                        .contains("leading zero"))
                .isEqualTo(refused);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s/n", "SNC", "s.n.c.", "z/n", "S/N", "bb", "sin número", "o. Nr.", "-"})
    void aHouseMayHaveNoNumber(String typed) {
        assertThat(stays(HEADER + "\n" + ROW.replace(";8;", ";" + typed + ";")).get(0))
                .endsWith("Mill Lane|null|4411ZX|Eastby");
    }

    @Test
    void theWordsOfALinkAndASlipInTheYearAreRefused() {
        assertThat(stays(HEADER + "\n" + ROW.replace("https://rentals.example/1", "View listing") + "\n"
                        + ROW.replace("2026-03-16", "2062-03-16")))
                .satisfiesExactly(
                        link -> assertThat(link).startsWith("url: must be a web address"),
                        year -> assertThat(year).endsWith("check the year"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Estado        | Baja       | WITHDRAWN
        Zustand       | ruhend     | SUSPENDED
        Xyz           | withdrawn  |
        Estado        | Attività cessata |
        Fecha de baja | 2026-01-13 |
        Válido hasta  | 46146      |
        Active        | no         |
        Active        | yes        | VALID
        """)
    void aRegistrationThatEndedNeverLoadsAsValid(String heading, String cell, String status) {
        String file = "Número de registro;Dirección;" + heading + "\nR-1;Calle Mayor 22, 3º B, 28013 Madrid;" + cell;
        var options = new SheetOptions(ZONE, null, null, null, null, SheetKind.REGISTRATIONS, null, null, null);
        List<SentRegistration> read = new ArrayList<>();

        RecordSheet.open(RegistrationColumns.FORM, new SeekableInMemoryByteChannel(utf8(file)), options)
                .read(row -> read.add(row.item().value()));

        assertThat(read)
                .singleElement()
                .satisfies(sent ->
                        assertThat(sent == null ? null : sent.status().name()).isEqualTo(status));
    }

    private static String with(String heading, String... cells) {
        return heading + ";" + HEADER
                + Stream.of(cells).map(cell -> "\n" + cell + ";" + ROW).collect(joining());
    }

    private static String firstWords(String file, int place) {
        return stays(file).stream().map(stay -> stay.split(" ")[place]).collect(joining(" "));
    }
}
