package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.describe;
import static eu.sdep.infra.sheet.Sheets.open;
import static eu.sdep.infra.sheet.Sheets.options;
import static eu.sdep.infra.sheet.Sheets.records;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.stays;
import static eu.sdep.infra.sheet.Sheets.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.api.error.Refused;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows are invented. */
class BookingExportsTest {
    private static final String LOFT = """
        {"url":"https://rentals.example/1","registrationNumber":"R-1","thoroughfare":"Mill Lane","locatorDesignatorNumber":8,"postCode":"4411 ZX","postName":"Eastby"}""";
    private static final String AT_LOFT = " R-1 Mill Lane|8|4411ZX|Eastby";
    private static final String UNITS = "{\"Loft\":" + LOFT + "}";

    @Test
    void guestsAddUpAndTheNightsSettleTheOrderOfDates() {
        String file = """
            Codice di conferma,Stato,Nome dell'ospite,Contatti,N. di adulti,N. di bambini,N. di neonati,Data di inizio,Data di fine,N. di notti,Prenotata,Annuncio,Guadagni
            HMAAAAAAA1,Ospite precedente,Guest One,+39 1,2,1,1,3/4/2026,6/4/2026,3,2026-01-02,Loft,"€ 300,00"
            HMABCDEFGH,Cancellata dall'ospite,Guest Two,,1,0,0,7/5/2026,9/5/2026,2,2026-01-02,loft ,"€ 0,00"
            """;

        assertThat(stays(file, options(null, UNITS)))
                .containsExactly(
                        "HMAAAAAAA1 finished 2026-04-03 2026-04-06 4 null" + AT_LOFT,
                        "HMABCDEFGH cancelled 2026-05-07 2026-05-09 1 null" + AT_LOFT);
        assertThat(describe(file, options(null, UNITS)).notes())
                .contains("The file is read as an export of Airbnb.", "Dates are read with the day first.");
    }

    @Test
    void paymentsEnquiriesBlocksAndTotalsAreSkippedAndSaidToBe() {
        String file = """
            Type,Confirmation code,Status,Start date,Nights,Guest,Listing,Amount
            Reservation,HM00000001,,2026-04-03,3,Guest One,Loft,300.00
            Payout,,,,,,,300.00
            Enquiry,HM00000002,Open,2026-04-13,3,Guest Two,Loft,
            Reservation,HM00000003,Declined,2026-04-23,3,Guest Three,Loft,
            Reservation,HM00000004,ownerStay,2026-05-03,3,,Loft,
            Total,,,,12,,,600.00
            ,,,,12,,,€ 600.00
            """;

        assertThat(stays(file, options(null, UNITS)))
                .containsExactly("HM00000001 finished 2026-04-03 2026-04-06 null null" + AT_LOFT);
        RecordSheet.Description read = describe(file, options(null, UNITS));
        assertThat(List.of(read.rows(), read.skipped())).containsExactly(1L, 6L);
        assertThat(read.notes())
                .contains(
                        "Skipped as enquiries or requests that were not booked: rows 4, 5.",
                        "Skipped as totals: rows 7, 8.");
    }

    @Test
    void smoobuHasItsIdUnderPositionAndTimesUnderCheckIn() {
        String file = """
            Position;Anreise;Abreise;Unterkunft;Gast;Portal;Angelegt;E-Mail;Adresse;Erwachsene;Kinder;Check-In;Check-Out;Status
            70011223;13.03.26;16.03.26;Loft;Guest One;Airbnb;01.02.26 10:00;one@guests.example;"Gästeweg 1, 10115 Berlin";2;;15:00;10:00;Gebucht
            70011224;20.03.26;26.03.26;Loft;;Blocked channel;01.02.26 10:00;;;;;;;Gebucht
            """;

        assertThat(records(utf8(file), options(null, UNITS))).singleElement().satisfies(stay -> {
            assertThat(stay.activityId()).isEqualTo("70011223");
            assertThat(stay.stay().checkIn()).isEqualTo("2026-03-13T14:00:00Z");
            assertThat(stay.dwelling().address().oneLine()).isEqualTo("Mill Lane 8, 4411ZX Eastby");
        });
    }

    @Test
    void guestyHasGuestsNamesUnderGuestAndTheDwellingsAddressUnderItsOwnHeading() {
        String file = """
            CHECK-IN,CHECK-OUT,CONFIRMATION CODE,NUMBER OF GUESTS,LISTING'S NICKNAME,LISTING'S ADDRESS,SOURCE,GUEST,GUEST'S ADDRESS,STATUS
            2026-03-13 03:00 PM,2026-03-16 10:00 AM,GY-a1b2c3,3,Loft,"Mill Lane 8, 4411 ZX Eastby, Netherlands",manual,Guest One,Guestway 1,confirmed
            2026-04-13 03:00 PM,2026-04-16 10:00 AM,GY-d4e5f6,1,Loft,"Mill Lane 8, 4411 ZX Eastby, Netherlands",owner,Owner,,confirmed
            """;

        List<String> read =
                stays(file, options("{\"url\":\"https://rentals.example/1\",\"registrationNumber\":\"R-1\"}", null));

        assertThat(read.get(0)).isEqualTo("GY-a1b2c3 finished 2026-03-13 2026-03-16 3 null" + AT_LOFT);
        assertThat(read.get(1)).startsWith("status: is in doubt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Book number;Booked by;Check-in;Check-out;Address;Booker country",
                "Numer rezerwacji;Imię i nazwisko gościa;Zameldowanie;Wymeldowanie;Adres;Kraj",
                "Reservation;Name;From;To;Street;Country",
                "Buchung;Kunde;Von;Bis;Anschrift;Land",
                "Booking;Who;Arrival;Departure;Address;Country"
            })
    void aGuestsAddressIsNeverTheDwellingsAndIsInNoRefusedRow(String header) {
        String file = header
                + "\n4100;Guest One;2026-03-13;2026-03-16;Guestway 1, 50667 Köln;de\n4101;Guest Two;2026-03-23;never;Guestway 2, 50667 Köln;fr";

        assertThat(stays(file, options(LOFT, null)).get(0))
                .isEqualTo("4100 finished 2026-03-13 2026-03-16 null [DEU]" + AT_LOFT);
        assertThat(rows(utf8(file), options(LOFT, null)))
                .allSatisfy(row -> assertThat(row.cells().toString()).doesNotContain("Guest", "50667"));
    }

    @Test
    void withoutTheDwellingsAddressAGuestsDoesNotStandIn() {
        String file =
                "Booking;Guest name;Arrival;Departure;Street;Postcode;City\n4100;Guest One;2026-03-13;2026-03-16;Guestway 1;50667;Köln";

        assertThatThrownBy(() -> open(
                        utf8(file),
                        options("{\"url\":\"https://rentals.example/1\",\"registrationNumber\":\"R-1\"}", null)))
                .hasMessageContaining("Missing: thoroughfare, postCode, postName")
                .hasMessageContaining("may be a guest's");
    }

    @Test
    void anAddressThatChangesWithTheGuestIsAskedAbout() {
        String file = """
            Link;Registration;Guest name;Street;Zip;City;Arrival;Departure
            https://rentals.example/1;R-1;Guest One;Guestway 1;50667;Köln;2026-03-13;2026-03-16
            https://rentals.example/1;R-1;Guest Two;Other Road 2;10115;Berlin;2026-03-23;2026-03-26
            """;

        assertThatThrownBy(() -> open(utf8(file), options(null, null)))
                .hasMessageContaining("\"Street\" may hold the guests' addresses");
        assertThatThrownBy(() -> open(
                        utf8(file.replace("/1;R-1;Guest Two", "/2;R-2;Guest Two")
                                .replace("name;", "name;Nationality;")
                                .replaceAll("(One|Two);", "$1;DE;")),
                        options(null, null)))
                .hasMessageContaining("may hold the guests' addresses");
        assertThat(stays(file.replace("Other Road 2", "Guestway 1")))
                .hasSize(2)
                .allMatch(stay -> stay.contains("Guestway 1|null"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Property address;Guest name;Street;Zip;City",
                "Property street;Guest name;Address (invoice);Zip;City"
            })
    void besideTheDwellingsOwnStreetAGuestsPlaceIsNotRead(String headings) {
        String file =
                "Arrival;Departure;" + headings + "\n2026-03-13;2026-03-16;Mill Lane 8;Guest One;Guestway 1;50667;Köln";

        assertThat(stays(file, options(LOFT, null))).singleElement().asString().endsWith(AT_LOFT);
    }

    @Test
    void unitsAreNotLookedUpByACountOrAGuestsName() {
        String file = "Listing;Guest name;Pets;Arrival;Departure\nBarn;Loft;1;2026-03-13;2026-03-16";

        assertThat(stays(file, options(null, "{\"1\":" + LOFT + ",\"Loft\":" + LOFT + "}")))
                .containsExactly("listing: the option units does not name \"Barn\"");
    }

    @Test
    void aRowThatSlippedKeepsNoGuestsName() {
        String file =
                "Booking,Guest name,Arrival,Departure\n4100,One,2026-03-13,2026-03-16\n4101,One,2026-03-13,2026-03-16\n4102,Two, Guest,2026-03-13,2026-03-16";

        assertThat(rows(utf8(file), options(LOFT, null)).get(2).cells()).containsOnly("");
    }

    @Test
    void aCellWinsOverItsUnitAndAUnitOverTheDefaults() {
        String file = """
            Booking;Flat;Licence;Arrival;Departure
            4100;Loft;R-9;2026-03-13;2026-03-16
            4101;Barn;;2026-03-13;2026-03-16
            4102;Shed;R-3;2026-03-13;2026-03-16
            """;
        String units =
                "{\"Loft\":{\"registrationNumber\":\"R-2\"},\"Barn\":{\"registrationNumber\":\"R-2\",\"fullAddress\":\"Farm Road, 4412 AB Westby\"}}";

        assertThat(stays(file, options(LOFT, units)))
                .containsExactly(
                        "4100 finished 2026-03-13 2026-03-16 null null R-9 Mill Lane|8|4411ZX|Eastby",
                        "4101 finished 2026-03-13 2026-03-16 null null R-2 Farm Road|null|4412AB|Westby",
                        "listing: the option units does not name \"Shed\"");
    }

    @Test
    void unitsFindTheirColumnUnderAnyHeading() {
        assertThat(stays("Booking;Where;Arrival;Departure\n4100;Loft;2026-03-13;2026-03-16", options(null, UNITS)))
                .containsExactly("4100 finished 2026-03-13 2026-03-16 null null" + AT_LOFT);
    }

    @Test
    void defaultsForSeveralListingsAreWarnedOf() {
        assertThat(describe(
                                "Listing;Arrival;Departure\nLoft;2026-03-13;2026-03-16\nBarn;2026-03-13;2026-03-16",
                                options(LOFT, null))
                        .notes())
                .anyMatch(note -> note.contains("more than one listing"));
    }

    @Test
    void aTitleWithTwoDatesIsNoHeader() {
        assertThat(stays(
                        "From;2026-03-01;To;2026-03-31\nBooking;Arrival;Departure\n4100;2026-03-13;2026-03-16",
                        options(LOFT, null)))
                .containsExactly("4100 finished 2026-03-13 2026-03-16 null null" + AT_LOFT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"street":"x"}     |                        | defaults: may give only
        {"activityId":"x"} |                        | defaults: may give only
        {"url":[]}         |                        | defaults: must give url as
        []                 |                        | defaults: must be a JSON object
                           | {"Loft":"x"}           | units: must give each listing
                           | {"Loft":{}," Loft":{}} | units: must name each listing once
        """)
    void badDefaultsAndUnitsAreRefusedByName(String defaults, String units, String message) {
        assertThatThrownBy(() -> options(defaults, units).checked())
                .isInstanceOf(Refused.class)
                .hasMessageStartingWith(message);
    }
}
