package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.Checked;
import eu.sdep.api.model.Submission;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.DateOrder;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.FileTypeDetector;
import eu.sdep.formats.sheet.Readings;
import eu.sdep.formats.sheet.Table;
import eu.sdep.formats.sheet.UnreadableSheet;
import eu.sdep.infra.sheet.layout.FoundTable;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.layout.SheetFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A file that is known to be readable to its end. Closing it deletes what is kept between passes. */
public final class RecordSheet<T> implements AutoCloseable {
    private final Readings readings;
    private final FoundTable table;
    private final RowStatus status;
    private final RowReader<T> reader;
    private final Description description;
    private final boolean idsAreDistinct;

    /**
     * How a file is read.
     *
     * @param rows those below the header that are records, or are refused
     * @param skipped those that are no records, such as enquiries and totals
     */
    public record Description(long rows, long skipped, List<Heading> headings, List<String> notes) {}

    private RecordSheet(RowForm<T> form, Readings readings, SheetOptions options) {
        this.readings = readings;
        table = FoundTable.in(readings, options);
        Layout layout = table.layout();
        status = new RowStatus(layout);
        var scan = new FileScan(layout, status);
        try {
            eachRow(scan::add);
            idsAreDistinct = scan.idsAreDistinct();
            Conventions file = scan.conventions(
                    options,
                    layout.headings().stream().map(Heading::text).toList().containsAll(form.readOnly()));
            reader = new RowReader<>(form, layout, status, file, options.areaId());
            description = new Description(
                    scan.rows(),
                    scan.skipped(),
                    layout.headings(),
                    Stream.concat(notes(table).stream(), scan.notes(file).stream())
                            .toList());
        } catch (UnreadableSheet failure) {
            throw new SheetFailure(failure, layout.headings(), failure instanceof DateEvidence.SwappedDates);
        }
    }

    /**
     * Reads the file through. The channel is never closed, and must stay open for {@link #read}.
     *
     * @throws SheetFailure when the file cannot be read as a whole
     */
    public static <T> RecordSheet<T> open(RowForm<T> form, SeekableByteChannel file, SheetOptions options) {
        try {
            Readings readings = FileTypeDetector.readings(file, options.encoding());
            try {
                return new RecordSheet<>(form, readings, options);
            } catch (RuntimeException failure) {
                readings.close();
                throw failure;
            }
        } catch (UnreadableSheet unreadable) {
            throw unreadable instanceof SheetFailure known ? known : new SheetFailure(unreadable, List.of());
        } catch (IOException diskFault) {
            throw new UncheckedIOException(diskFault);
        }
    }

    public Description description() {
        return description;
    }

    /** Whether every row has an id of its own, so that none can replace another. */
    public boolean idsAreDistinct() {
        return idsAreDistinct;
    }

    /** Gives the same rows each time, in the file's order. */
    public void read(Consumer<SheetRow<T>> each) {
        eachRow(row -> {
            if (status.passedOver(row) == null) {
                each.accept(reader.read(row));
            }
        });
    }

    @Override
    public void close() {
        readings.close();
    }

    /**
     * One activity typed into a form, which is read as a row of an export is.
     *
     * @param typed gives each column's text, or the empty string; times are ISO 8601
     */
    public static Checked<Submission> readTyped(Function<Column, String> typed, ZoneId zone) {
        try {
            var row = new Table.Row(
                    2,
                    SheetKind.ACTIVITIES.columns().stream()
                            .map(column -> Cell.of(typed.apply(column), Cell.Kind.TEXT))
                            .toList());
            Layout layout = Layout.ofTemplate(new SheetOptions(zone, null, null, null, null));
            return new RowReader<>(
                            ActivityColumns.FORM,
                            layout,
                            new RowStatus(layout),
                            new Conventions(zone, DateOrder.DMY, Set.of(), true, 0, 0),
                            null)
                    .read(row)
                    .item();
        } catch (UnreadableSheet tooLong) {
            return Checked.invalid(List.of(new FieldError(List.of(), "string_too_long", "a field is far too long")));
        }
    }

    private void eachRow(Consumer<Table.Row> each) {
        try (Table rows = table.reading().rows().get()) {
            for (Table.Row row = rows.next(); row != null; row = rows.next()) {
                if (table.layout().isBelowHeader(row)) {
                    each.accept(row);
                }
            }
        }
    }

    private static List<String> notes(FoundTable table) {
        Layout layout = table.layout();
        List<String> notes = new ArrayList<>();
        if (layout.bookingSystem() != null) {
            notes.add("The file is read as an export of " + layout.bookingSystem() + ".");
        }
        if (!table.passedOver().isEmpty()) {
            notes.add("Only the sheet "
                    + SheetFailure.quoted(requireNonNull(table.reading().sheet())) + " is read, and not "
                    + FoundTable.listed(table.passedOver()) + ".");
        }
        if (layout.headerRow() > 1) {
            notes.add("The headings are in row " + layout.headerRow() + ". What stands above it is ignored.");
        }
        if (!layout.given().columns().isEmpty()) {
            notes.add("Where a row has none, the options give "
                    + layout.given().columns().stream().map(Column::key).collect(joining(", ")) + ".");
        }
        return notes;
    }
}
