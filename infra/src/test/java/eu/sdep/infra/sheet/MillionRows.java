package eu.sdep.infra.sheet;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.Submission;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Stay;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.formats.sheet.SheetWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Times writing and reading a large file in each form. */
final class MillionRows {
    private static final Stay STAY =
            new Stay(Instant.parse("2026-05-04T13:00:00Z"), Instant.parse("2026-05-09T09:00:00Z"));
    private static final ActivityVersion FIRST = Sheets.stored("", STAY, new Guests(2, List.of("NLD", "DEU")), null);

    private MillionRows() {}

    public static void main(String[] arguments) throws IOException {
        int rows = Integer.parseInt(arguments[0]);
        for (String form : List.of("CSV", "XLSX", "XLSX with shared strings")) {
            Path file = Files.createTempFile("sdep-rows", null);
            try (FileChannel channel = FileChannel.open(file)) {
                long start = cpuNanos();
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    if (form.endsWith("strings")) {
                        saveAsExcelDoes(out, rows);
                    } else {
                        SheetWriter writer =
                                SheetWriter.open(SheetFormat.valueOf(form), out, ActivityColumns.exportHeaders());
                        IntStream.range(0, rows).forEach(n -> Uncheck.run(() -> writer.row(row(n))));
                        writer.finish();
                    }
                }
                long written = cpuNanos();
                RecordSheet<Submission> sheet = RecordSheet.open(ActivityColumns.FORM, channel, Sheets.PLAIN);
                long opened = cpuNanos();
                sheet.read(row -> {
                    if (!Sheets.valid(row).dwelling().readsTheSameAs(dwelling((int) row.number() - 2))) {
                        throw new AssertionError(row + " changed");
                    }
                });
                System.out.printf(
                        "%s: %d rows, %d MB, write %.1f s, open %.1f s, read %.1f s%n",
                        form,
                        sheet.description().rows(),
                        channel.size() / 1_000_000,
                        (written - start) / 1e9,
                        (opened - written) / 1e9,
                        (cpuNanos() - opened) / 1e9);
            } finally {
                Files.delete(file);
            }
        }
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static Dwelling dwelling(int n) {
        return new Dwelling(
                "Flat with a view " + n,
                "https://rentals.example/listing/" + n,
                "R-" + n,
                new Address("Mill Lane " + n, 8, "a", null, "4411ZX", "Eastby", null));
    }

    private static List<@Nullable Object> row(int n) {
        return ActivityColumns.exportRow(new ActivityVersion(
                "stay-" + n,
                FIRST.platform(),
                FIRST.area(),
                FIRST.status(),
                STAY,
                FIRST.guests(),
                dwelling(n),
                false,
                FIRST.version()));
    }

    /** No string is shared, which makes the largest table that these rows can have. */
    private static void saveAsExcelDoes(OutputStream out, int rows) throws IOException {
        Map<String, String> parts = Sheets.unzip(Sheets.sample("libreoffice.xlsx"));
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(1);
        for (Map.Entry<String, String> part : parts.entrySet()) {
            zip.putNextEntry(new ZipEntry(part.getKey()));
            if (part.getKey().equals(Sheets.SHEET)) {
                writeCells(zip, rows, false);
            } else if (part.getKey().endsWith("sharedStrings.xml")) {
                writeCells(zip, rows, true);
            } else {
                zip.write(Sheets.utf8(part.getValue()));
            }
        }
        zip.finish();
    }

    private static void writeCells(OutputStream out, int rows, boolean strings) throws IOException {
        out.write(Sheets.utf8(strings ? "<sst>" : "<worksheet><sheetData>"));
        int index = 0;
        for (int number = 1; number <= rows + 1; number++) {
            List<?> cells = number == 1 ? ActivityColumns.exportHeaders() : row(number - 2);
            StringBuilder xml = new StringBuilder(strings ? "" : "<row r=\"" + number + "\">");
            for (int column = 0; column < SheetKind.ACTIVITIES.columns().size(); column++) {
                Object cell = cells.get(column);
                if (cell != null) {
                    xml.append(
                            strings
                                    ? "<si><t>" + cell + "</t></si>"
                                    : "<c r=\"" + (char) ('A' + column) + number + "\" t=\"s\"><v>" + index++
                                            + "</v></c>");
                }
            }
            out.write(Sheets.utf8(xml + (strings ? "" : "</row>")));
        }
        out.write(Sheets.utf8(strings ? "</sst>" : "</sheetData></worksheet>"));
    }
}
