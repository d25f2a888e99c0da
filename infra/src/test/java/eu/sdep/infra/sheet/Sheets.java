package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Submission;
import eu.sdep.api.model.Version;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.events.Address;
import eu.sdep.events.AreaContent;
import eu.sdep.events.Digest;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Regulation;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import eu.sdep.formats.sheet.SheetFormat;
import eu.sdep.formats.sheet.SheetWriter;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Makes and reads small files. */
final class Sheets {
    static final ZoneId ZONE = ZoneId.of("Europe/Amsterdam");
    static final SheetOptions PLAIN = new SheetOptions(ZONE, null, null, null, null);
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private Sheets() {}

    static byte[] sample(String name) {
        try (InputStream in = requireNonNull(Sheets.class.getResourceAsStream("/sheets/" + name))) {
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static RecordSheet<Submission> open(byte[] file, SheetOptions options) {
        return RecordSheet.open(ActivityColumns.FORM, new SeekableInMemoryByteChannel(file), options);
    }

    static List<SheetRow<Submission>> rows(byte[] file, SheetOptions options) {
        List<SheetRow<Submission>> rows = new ArrayList<>();
        open(file, options).read(rows::add);
        return rows;
    }

    static List<Submission> records(byte[] file, SheetOptions options) {
        return rows(file, options).stream().map(Sheets::valid).toList();
    }

    static SheetOptions options(String defaults, String units) {
        return new SheetOptions(ZONE, "centre", null, null, null, SheetKind.ACTIVITIES, null, defaults, units);
    }

    static RecordSheet.Description describe(String file, SheetOptions options) {
        return open(utf8(file), options).description();
    }

    static List<String> stays(String file) {
        return stays(file, options(null, null));
    }

    /** Each row in one line: its stay, or why it is refused. */
    static List<String> stays(String file, SheetOptions options) {
        return rows(utf8(file), options).stream()
                .map(row -> row.item().value() == null
                        ? String.join("; ", errors(row))
                        : line(row.item().value()))
                .toList();
    }

    private static String line(Submission sent) {
        Address address = sent.dwelling().address();
        return "%s %s %s %s %s %s %s %s|%s|%s|%s"
                .formatted(
                        sent.activityId(),
                        sent.status(),
                        sent.stay().arrival(ZONE),
                        sent.stay().departure(ZONE),
                        sent.guests().count(),
                        sent.guests().countries(),
                        sent.dwelling().registration(),
                        address.street(),
                        address.number(),
                        address.postCode(),
                        address.town());
    }

    static Submission valid(SheetRow<Submission> row) {
        if (row.item().value() != null) {
            return row.item().value();
        }
        throw new AssertionError(row.item());
    }

    static List<String> errors(SheetRow<Submission> row) {
        return row.item().errors().stream().map(FieldError::sentence).toList();
    }

    static SheetFailure failure(byte[] file) {
        try {
            open(file, PLAIN);
        } catch (SheetFailure failure) {
            return failure;
        }
        throw new AssertionError("The file was read");
    }

    /** A CSV of valid rows, each with the given cells in place of its own. */
    static String csv(List<Map<Column, String>> changes) {
        StringBuilder text = new StringBuilder(
                SheetKind.ACTIVITIES.columns().stream().map(Column::key).collect(Collectors.joining(";", "", "\n")));
        String[] cells =
                "a-1;;;centre;https://rentals.example/1;R-1;Mill Lane;8;;;4411ZX;Eastby;;;;2026-01-01;2026-12-31;"
                        .split(";", -1);
        for (Map<Column, String> change : changes) {
            text.append(SheetKind.ACTIVITIES.columns().stream()
                    .map(column -> change.getOrDefault(column, cells[column.ordinal()]))
                    .collect(Collectors.joining(";", "", "\n")));
        }
        return text.toString();
    }

    static SheetRow<Submission> row(Map<Column, String> change) {
        return rows(utf8(csv(List.of(change))), PLAIN).get(0);
    }

    static byte[] write(
            SheetFormat format, List<String> headers, List<? extends List<? extends @Nullable Object>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Uncheck.run(() -> {
            SheetWriter writer = SheetWriter.open(format, out, headers);
            for (var row : rows) {
                writer.row(row);
            }
            writer.finish();
        });
        return out.toByteArray();
    }

    static Map<String, String> unzip(byte[] file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(utf8(part.getValue()));
            }
        }
        return out.toByteArray();
    }

    /** LibreOffice's workbook with the first match in one part replaced. */
    static byte[] edited(String part, String regex, String replacement) throws IOException {
        Map<String, String> parts = unzip(sample("libreoffice.xlsx"));
        String before = requireNonNull(parts.get(part));
        parts.put(part, before.replaceFirst(regex, replacement));
        assertThat(parts.get(part)).isNotEqualTo(before);
        return zip(parts);
    }

    static ActivityVersion stored(String id, Stay stay, Guests guests, @Nullable Dwelling dwelling) {
        Version version = new Version(1, 7, Instant.parse("2026-06-01T00:00:00Z"), null);
        PartyVersion platform = new PartyVersion(PartyKind.PLATFORM, "platform", new UUID(0, 1), "=Platform", version);
        PartyVersion authority = new PartyVersion(PartyKind.AUTHORITY, "eastby", new UUID(0, 2), "Eastby", version);
        AreaContent content = new AreaContent("Centre", Regulation.ALL, "centre.zip", Digest.of(new byte[0]));
        return new ActivityVersion(
                id,
                platform,
                new AreaVersion("007", content, authority, version),
                Status.CANCELLED,
                stay,
                guests,
                dwelling,
                dwelling == null,
                version);
    }
}
