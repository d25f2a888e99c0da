package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The benchmark's stays as spreadsheets. Each file has stays of its own, and no corrections. */
record StayFiles(int file, int rows) {
    private static final long STAYS_BETWEEN_FILES = 100_000_000;
    private static final int ROWS_BETWEEN_FLUSHES = 1000;
    private static final List<String> FIELDS = List.of(
            "/activityId",
            "/activityName",
            "/areaId",
            "/url",
            "/registrationNumber",
            "/address/thoroughfare",
            "/address/locatorDesignatorNumber",
            "/address/postCode",
            "/address/postName",
            "/address/fullAddress",
            "/numberOfGuests",
            "/countryOfGuests",
            "/temporal/startDatetime",
            "/temporal/endDatetime");

    void writeCsv(OutputStream out) throws IOException {
        var csv = new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), CSVFormat.DEFAULT);
        for (int row = 0; row <= rows; row++) {
            csv.printRecord(cells(row));
        }
        csv.flush();
    }

    /** With shared strings, as Excel saves it. */
    void writeXlsx(OutputStream out) throws IOException {
        var book = new Workbook(out, "SDEP", "1.0");
        Worksheet sheet = book.newWorksheet("Stays");
        for (int row = 0; row <= rows; row++) {
            List<String> cells = cells(row);
            for (int column = 0; column < cells.size(); column++) {
                sheet.value(row, column, cells.get(column));
            }
            if (row % ROWS_BETWEEN_FLUSHES == 0) {
                sheet.flush();
            }
        }
        book.finish();
    }

    /** Row 0 is the header. */
    private List<String> cells(int row) {
        if (row == 0) {
            return FIELDS.stream()
                    .map(field -> field.substring(field.lastIndexOf('/') + 1))
                    .toList();
        }
        // Every tenth submission is a correction.
        long count = row / Stays.PLATFORMS;
        JsonNode stay = JsonMapper.shared()
                .readTree(Stays.single(
                        row % Stays.PLATFORMS, (file + 1) * STAYS_BETWEEN_FILES + count / 9 * 10 + count % 9));
        return FIELDS.stream()
                .map(stay::at)
                .map(value -> value.isArray()
                        ? value.valueStream().map(JsonNode::asString).collect(joining(" "))
                        : value.asString())
                .toList();
    }
}
