package eu.sdep.api.input;

import static eu.sdep.api.input.Samples.ACTIVITY;
import static eu.sdep.api.input.Samples.accepted;
import static eu.sdep.api.input.Samples.activityWith;
import static eu.sdep.api.input.Samples.faults;
import static eu.sdep.api.input.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.Submission;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityReaderTest {
    @Test
    void everyFieldReachesTheSubmission() {
        assertThat(accepted(ACTIVITY))
                .isEqualTo(new Submission(
                        "stay-17",
                        "harbour-west",
                        null,
                        Status.FINISHED,
                        new Stay(Instant.parse("2026-03-06T15:00:00Z"), Instant.parse("2026-03-09T09:30:00Z")),
                        new Guests(2, List.of("SWE", "PRT")),
                        new Dwelling(
                                null,
                                "https://rentals.example/17",
                                "R-2291",
                                new Address("Mill Lane", 8, null, null, "4411ZX", "Eastby", null))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            activityId | 12 | string_type
            activityId | "Stay" | string_pattern_mismatch
            activityId | "stay\\n" | string_pattern_mismatch
            areaId | | missing
            areaId | null | string_type
            areaId | "" | string_too_short
            competentAuthorityId | "a/b" | string_pattern_mismatch
            url | | missing
            url | "" | string_too_short
            url | "a\\u0000" | value_error
            activityName | "\\ud800" | value_error
            activityName | "\\udc00\\ud800" | value_error
            address | | missing
            address | null | model_type
            address | [] | model_type
            address.thoroughfare | | missing
            address.postName | | missing
            address.locatorDesignatorNumber | | missing
            address.locatorDesignatorNumber | null | int_type
            address.locatorDesignatorNumber | [8] | int_type
            address.locatorDesignatorNumber | 0 | greater_than_equal
            address.locatorDesignatorNumber | false | greater_than_equal
            address.locatorDesignatorNumber | -1e999999999 | greater_than_equal
            address.locatorDesignatorNumber | 2147483648 | less_than_equal
            address.locatorDesignatorNumber | 18446744073709551617 | less_than_equal
            address.locatorDesignatorNumber | "18446744073709551617" | less_than_equal
            address.locatorDesignatorNumber | 1e999999999 | less_than_equal
            address.locatorDesignatorNumber | 1e99999999999999 | less_than_equal
            address.locatorDesignatorNumber | 3.5 | int_from_float
            address.locatorDesignatorNumber | "3.5" | int_parsing
            address.locatorDesignatorNumber | "27-C" | int_parsing
            address.locatorDesignatorLetter | "" | string_too_short
            address.locatorDesignatorLetter | "a1" | value_error
            address.postCode | "3511 AB" | string_pattern_mismatch
            address.postCode | "1200-195-000" | string_too_long
            registrationNumber | "" | string_too_short
            numberOfGuests | 0 | greater_than_equal
            numberOfGuests | 1025 | less_than_equal
            countryOfGuests | "SWE" | list_type
            countryOfGuests | [] | too_short
            temporal | | missing
            temporal.startDatetime | null | datetime_type
            temporal.startDatetime | true | datetime_type
            temporal.startDatetime | "soon" | datetime_from_date_parsing
            temporal.startDatetime | "2024-12-31T23:30:00-02:00" | value_error
            temporal.endDatetime | | missing
            temporal.endDatetime | "2026-03-06T16:00:00+01:00" | value_error
            temporal.endDatetime | "2026-03-06T15:00:00.0000009Z" | value_error
            temporal.endDatetime | 1e999999999 | datetime_from_date_parsing
            """)
    void aWrongFieldIsNamedWithItsCode(String path, String json, String code) {
        assertThat(faults(read(activityWith(path, json)))).containsExactly(path + " " + code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            activityName | null
            numberOfGuests | null
            numberOfGuests | 1024
            countryOfGuests | null
            countryOfGuests | ["NLD","NLD","NLD"]
            address.thoroughfare | ""
            address.postName | ""
            address.locatorDesignatorNumber | 2147483647
            address.locatorDesignatorLetter | "βж"
            temporal.startDatetime | "2025-01-01T00:30:00+02:00"
            unknown | {"deep":[1e999999999,"\\u0000"]}
            """)
    void whatTheContractAllowsPasses(String path, String json) {
        assertThat(read(activityWith(path, json))).isInstanceOf(Item.Valid.class);
    }

    @ParameterizedTest
    @CsvSource({
        "activityId,a,64",
        "areaId,a,64",
        "competentAuthorityId,A,64",
        "activityName,🏠,64",
        "url,🏠,128",
        "registrationNumber,🏠,32",
        "address.thoroughfare,🏠,80",
        "address.postName,🏠,80",
        "address.locatorDesignatorLetter,𝒜,10",
        "address.locatorDesignatorAddition,🏠,128",
        "address.postCode,A,10"
    })
    void lengthsCountCodePoints(String path, String character, int max) {
        assertThat(faults(read(activityWith(path, '"' + character.repeat(max) + '"'))))
                .isEmpty();
        assertThat(faults(read(activityWith(path, '"' + character.repeat(max + 1) + '"'))))
                .containsExactly(path + " string_too_long");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\"3\"|3", "3.0|3", "\"3.0\"|3", "3e1|30", "true|1"})
    void anIntegerMayComeInAnotherForm(String json, int value) {
        assertThat(accepted(activityWith("numberOfGuests", json)).guests().count())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "\"\""})
    void anEmptyIdIsLeftToTheServer(String json) {
        assertThat(accepted(activityWith("activityId", json)).activityId()).isNull();
    }

    @Test
    void snakeCaseKeysReadTheSame() {
        Submission submission = accepted("""
                {"activity_id":"stay-17","activity_name":" Loft ","area_id":"harbour-west","url":"u",
                 "competent_authority_id":"East.by_1","registration_number":"R","number_of_guests":2,
                 "address":{"thoroughfare":"Mill Lane","locator_designator_number":8,"locator_designator_letter":"a",
                  "locator_designator_addition":"2","post_code":"4411ZX","post_name":"Eastby"},
                 "country_of_guests":["SWE","PRT"],
                 "temporal":{"start_date_time":"2026-03-06T15:00:00Z","end_date_time":"2026-03-09T09:30:00Z"}}""");

        Submission sample = accepted(ACTIVITY);
        assertThat(submission)
                .isEqualTo(new Submission(
                        "stay-17",
                        "harbour-west",
                        "East.by_1",
                        Status.FINISHED,
                        sample.stay(),
                        sample.guests(),
                        new Dwelling(
                                " Loft ", "u", "R", new Address("Mill Lane", 8, "a", "2", "4411ZX", "Eastby", null))));
    }

    @Test
    void eachWrongCountryIsNamedByItsPlace() {
        assertThat(faults(read(activityWith("countryOfGuests", "[\"SWE\",\"swe\",\"XXX\",\"N/A\",7]"))))
                .containsExactly(
                        "countryOfGuests.1 value_error",
                        "countryOfGuests.2 country_alpha3",
                        "countryOfGuests.3 country_alpha3",
                        "countryOfGuests.4 string_type");
    }

    @Test
    void theCountryListAndItsErrorsAreBounded() {
        assertThat(faults(withCountries(1024, "SWE"))).isEmpty();
        assertThat(faults(withCountries(1025, "SWE"))).containsExactly("countryOfGuests too_long");
        assertThat(faults(withCountries(1024, "XXX"))).hasSize(20);
    }

    @Test
    void allWrongFieldsAreReportedAtOnce() {
        assertThat(faults(read("{\"activityId\":12}")))
                .containsExactly(
                        "activityId string_type",
                        "areaId missing",
                        "url missing",
                        "address missing",
                        "registrationNumber missing",
                        "temporal missing");
    }

    @Test
    void theIdIsEchoedOnlyWhenItIsTextThatCanBeWritten() {
        assertThat(read(activityWith("activityId", "\"Not An Id\"")).sentId()).isEqualTo("Not An Id");
        assertThat(read(activityWith("activityId", "12")).sentId()).isNull();
        assertThat(read(activityWith("activityId", "\"\\ud800\"")).sentId()).isNull();
    }

    private static Item withCountries(int count, String code) {
        return read(activityWith(
                "countryOfGuests", Collections.nCopies(count, '"' + code + '"').toString()));
    }
}
