package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.SHEET;
import static eu.sdep.infra.sheet.Sheets.errors;
import static eu.sdep.infra.sheet.Sheets.records;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.stored;
import static eu.sdep.infra.sheet.Sheets.unzip;
import static eu.sdep.infra.sheet.Sheets.write;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.Submission;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import eu.sdep.formats.sheet.SheetFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final List<String> PIECES = List.of(
            "=1+1", "\"", "'", " ", "\n", "\r", "\t", ";", ",", "-", "+", "@", "007", "116", "é", "😀", "_x000D_",
            "_x0041", "\u0001", "\u00A0", "\uFFFF", "<&>", "#N/A", "1E+5", "a");
    private static final Stay STAY =
            new Stay(Instant.parse("2026-10-25T00:30:00.000001Z"), Instant.parse("9999-12-31T23:59:59.999999Z"));

    @ParameterizedTest
    @EnumSource
    void whateverWasStoredImportsAgainUnchanged(SheetFormat format) {
        Random random = new Random(11);
        List<ActivityVersion> stored =
                IntStream.range(0, 3000).mapToObj(n -> anyActivity(random, n)).toList();
        List<Submission> read = records(export(format, stored), PLAIN);
        assertThat(read).hasSameSizeAs(stored);
        for (int n = 0; n < stored.size(); n++) {
            ActivityVersion activity = stored.get(n);
            Submission again = read.get(n);
            assertThat(again)
                    .isEqualTo(new Submission(
                            activity.activityId(),
                            "007",
                            "eastby",
                            Status.CANCELLED,
                            activity.stay(),
                            activity.guests(),
                            again.dwelling()));
            assertThat(again.dwelling().readsTheSameAs(requireNonNull(activity.dwelling())))
                    .as("%s", ActivityColumns.exportRow(activity))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anErasedActivityIsRefused(SheetFormat format) {
        byte[] file = export(format, List.of(stored("a", STAY, new Guests(null, null), null)));
        assertThat(errors(rows(file, PLAIN).get(0))).contains("url: a value is needed");
    }

    @Test
    void noCellBecomesAFormulaOrLosesItsZeros() throws IOException {
        List<List<Object>> rows = List.of(List.of("=1+1", "@A1", "-2", "00625", "1-3", "a;=1", "'s-Oostdorp", 12));
        assertThat(new String(write(SheetFormat.CSV, List.of("a"), rows), StandardCharsets.UTF_8))
                .isEqualTo("\uFEFFa\r\n'=1+1,'@A1,'-2,'00625,'1-3,a;'=1,'s-Oostdorp,12\r\n");
        assertThat(unzip(write(SheetFormat.XLSX, List.of("a"), rows)).get(SHEET))
                .contains(">=1+1</t>", ">00625</t>", "<v>12</v>")
                .doesNotContain("<f>");
    }

    private static byte[] export(SheetFormat format, List<ActivityVersion> activities) {
        return write(
                format,
                ActivityColumns.exportHeaders(),
                activities.stream().map(ActivityColumns::exportRow).toList());
    }

    private static ActivityVersion anyActivity(Random random, int n) {
        Address address = new Address(
                text(random, 0),
                maybe(random, random.nextInt(200)),
                maybe(random, "bis"),
                maybe(random, text(random, 0)),
                List.of("00625", "1067", "10115", "1", "1E5", "3511ab").get(n % 6),
                text(random, 0),
                maybe(random, text(random, 0)));
        Guests guests = new Guests(maybe(random, 1 + random.nextInt(3)), maybe(random, List.of("NAM", "N/A")));
        Stay stay = n % 2 == 0
                ? STAY
                : new Stay(Instant.parse("2024-12-31T23:00:00Z"), Instant.parse("2025-01-02T00:00:00Z"));
        return stored(
                "-0" + n,
                stay,
                guests,
                new Dwelling(maybe(random, text(random, 0)), text(random, 1), text(random, 1), address));
    }

    private static String text(Random random, int fewest) {
        return random.ints(fewest + random.nextInt(5), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static <T> @Nullable T maybe(Random random, T value) {
        return random.nextBoolean() ? value : null;
    }
}
