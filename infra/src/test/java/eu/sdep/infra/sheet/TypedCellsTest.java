package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.csv;
import static eu.sdep.infra.sheet.Sheets.errors;
import static eu.sdep.infra.sheet.Sheets.records;
import static eu.sdep.infra.sheet.Sheets.row;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.utf8;
import static eu.sdep.infra.sheet.Sheets.valid;
import static eu.sdep.infra.sheet.Sheets.write;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.Submission;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.events.Address;
import eu.sdep.formats.sheet.SheetFormat;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedCellsTest {
    @ParameterizedTest
    @CsvSource({"27-C,27,C,", "14 bis,14,bis,", "110 - 116,110,,116", "8a-2,8,a,2", "12/3,12,,3"})
    void aHouseNumberIsSplitAndKeptAsTyped(
            String typed, int number, @Nullable String letter, @Nullable String addition) {
        assertThat(valid(row(Map.of(Column.NUMBER, typed))).dwelling().address())
                .isEqualTo(new Address(
                        "Mill Lane",
                        number,
                        letter,
                        addition,
                        "4411ZX",
                        "Eastby",
                        "Mill Lane " + typed + ", 4411ZX Eastby"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-05-14T13:00:00Z",
                "2026-05-14 15:00",
                "2026-05-14T14:00+0100",
                "14-5-2026 15:00",
                "5/14/26 3:00 PM",
                "14.05.2026 15.00",
                "14 May 2026 3pm",
                "May 14, 2026 13:00 UTC",
                "14-May-26 15:00:00",
                "2026-05-14 15:00-16:00",
                "14 mai 2026 à 15h"
            })
    void aTimeIsReadAsTyped(String typed) {
        assertThat(valid(row(Map.of(Column.START, typed))).stay().checkIn()).isEqualTo("2026-05-14T13:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "START,2026-03-29 02:30,skip or show twice",
        "START,2026-10-25 02:30,skip or show twice",
        "START,2026-02-30,date that exists",
        "START,46146,date that exists",
        "START,2024-05-01,2025 or later",
        "NUMBER,3000000000,at most",
        "NUMBER,12.5,whole number",
        "NUMBER,01-Mar,into a date",
        "POST_CODE,625,leading zero",
        "REGISTRATION_NUMBER,1.23457E+11,lost digits",
        "URL,#REF!,error",
        "URL,'',a value is needed",
        "COUNTRY_OF_GUESTS,nl xx,entry 2"
    })
    void aCellInDoubtRefusesItsRowByColumn(Column column, String typed, String cause) {
        assertThat(errors(row(Map.of(column, typed))))
                .singleElement()
                .asString()
                .startsWith(column.key() + ": ")
                .contains(cause);
    }

    @Test
    void cellsThatDisagreeRefuseTheirRow() {
        assertThat(errors(row(Map.of(Column.NUMBER, "8a", Column.LETTER, "b"))))
                .singleElement()
                .asString()
                .contains("give it once");
        assertThat(errors(row(Map.of(Column.NUMBER_OF_GUESTS, "2", Column.COUNTRY_OF_GUESTS, "NL"))))
                .singleElement()
                .asString()
                .contains("each guest");
        assertThat(errors(row(Map.of(Column.COMPETENT_AUTHORITY_ID, "a;b"))))
                .singleElement()
                .asString()
                .contains("more cells");
    }

    @Test
    void fourDigitsAmongPostcodesOfFiveHaveLostAZero() {
        assertThat(errors(row(Map.of(Column.POST_CODE, "1067")))).isEmpty();
        List<SheetRow<Submission>> rows = rows(
                utf8(csv(List.of(
                        Map.of(Column.POST_CODE, "1067"),
                        Map.of(Column.POST_CODE, "10115"),
                        Map.of(Column.POST_CODE, "\"\"\"1067\"\"\"")))),
                PLAIN);
        assertThat(rows).extracting(row -> errors(row).size()).containsExactly(1, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CSV", "XLSX"})
    void theCellsOfARowReadTheSameWithoutOptions(SheetFormat format) {
        byte[] file = utf8(csv(List.of(Map.of(
                Column.AREA_ID, "", Column.START, "4/5/2026", Column.NUMBER, "1-3", Column.ACTIVITY_NAME, "=1+1"))));
        SheetRow<Submission> first = rows(
                        file, new SheetOptions(ZoneId.of("Europe/Lisbon"), "north", null, "dmy", null))
                .get(0);
        byte[] again = write(
                format, SheetKind.ACTIVITIES.columns().stream().map(Column::key).toList(), List.of(first.cells()));
        assertThat(records(again, PLAIN)).containsExactly(valid(first));
        assertThat(valid(first).areaId()).isEqualTo("north");
    }
}
