package eu.sdep.formats.sheet;

import static eu.sdep.formats.sheet.SampleSheets.readings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the fuzz targets share. */
final class Fuzzing {
    /** One repeated row can stand for millions. */
    private static final int ROWS_READ = 2000;

    private Fuzzing() {}

    static void seed(String[] folder, byte[]... inputs) throws IOException {
        for (int index = 0; index < inputs.length; index++) {
            Files.write(Path.of(folder[0], "seed-" + index), inputs[index]);
        }
    }

    /** Any file gives a refusal, or rows within the limits that are the same in each pass. */
    static void read(byte[] file, String encoding) {
        try (Readings readings = readings(file, encoding)) {
            for (Reading reading : readings) {
                require(pass(reading).equals(pass(reading)), "two passes differ");
            }
        } catch (UnreadableSheet refused) {
            // A refusal is a right answer.
        }
    }

    private static List<Object> pass(Reading reading) {
        List<Object> seen = new ArrayList<>();
        long number = 0;
        try (Table table = reading.rows().get()) {
            for (Table.Row row = table.next(); row != null && seen.size() < ROWS_READ; row = table.next()) {
                require(row.number() > number, "rows are out of order");
                require(row.cells().size() <= SheetLimits.COLUMNS, "a row is too wide");
                require(!row.cell(row.cells().size() - 1).isEmpty(), "a row ends with an empty cell");
                number = row.number();
                seen.add(row.hashCode());
            }
        } catch (UnreadableSheet refused) {
            seen.add(refused.getMessage());
        }
        return seen;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }
}
