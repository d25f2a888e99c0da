package eu.sdep.infra.sheet;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.Checked;
import eu.sdep.api.model.Submission;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.ColumnNames;
import eu.sdep.api.sheet.DateOrder;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.FileTypeDetector;
import eu.sdep.formats.sheet.Reading;
import eu.sdep.formats.sheet.Readings;
import eu.sdep.formats.sheet.SheetLimits;
import eu.sdep.formats.sheet.Table;
import eu.sdep.formats.sheet.UnreadableSheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A file that is known to be readable to its end. Closing it deletes what is kept between passes. */
public final class RecordSheet<T> implements AutoCloseable {
    private final Readings readings;
    private final Supplier<Table> source;
    private final Header header;
    private final RowReader<T> reader;
    private final long rows;

    private RecordSheet(
            RowForm<T> form,
            Readings readings,
            Supplier<Table> source,
            Table table,
            Header header,
            SheetOptions options) {
        this.readings = readings;
        this.source = source;
        this.header = header;
        header.requireNoDoubles();
        FileScan scan = new FileScan(header, form);
        try {
            eachDataRow(table, header, scan::add);
            reader = new RowReader<>(
                    form, header, options, scan.dateOrder(DateOrder.named(options.dateOrder())), scan.fewestDigits());
        } catch (UnreadableSheet failure) {
            throw new SheetFailure(failure, header.headings());
        }
        rows = scan.rows();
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
                return findHeader(form, readings, options);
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

    private static <T> RecordSheet<T> findHeader(RowForm<T> form, Readings readings, SheetOptions options) {
        ColumnNames names = new ColumnNames(form.kind(), options.mapping());
        Header best = null;
        UnreadableSheet unreadable = null;
        for (Reading reading : readings) {
            Header header = null;
            try (Table table = reading.rows().get()) {
                Table.Row row;
                for (int seen = 0; seen < SheetLimits.ROWS_TO_HEADER && (row = table.next()) != null; seen++) {
                    header = new Header(row, names, options.areaId() != null);
                    if (header.isComplete()) {
                        return new RecordSheet<>(form, readings, reading.rows(), table, header, options);
                    }
                    best = header.isBetterThan(best) ? header : best;
                }
            } catch (UnreadableSheet failure) {
                if (header != null && header.isComplete()) {
                    throw failure;
                }
                // Quotes that are wrong with one delimiter may be right with the next.
                unreadable = unreadable == null ? failure : unreadable;
            }
        }
        if (unreadable != null && (best == null || best.width() < 3)) {
            throw unreadable;
        }
        throw best == null ? UnreadableSheet.notATable("empty") : best.missingColumns();
    }

    public List<Heading> headings() {
        return header.headings();
    }

    /** The rows below the header that are not empty. */
    public long rows() {
        return rows;
    }

    /** Gives the same rows each time, in the file's order. */
    public void read(Consumer<SheetRow<T>> each) {
        try (Table table = source.get()) {
            eachDataRow(table, header, row -> each.accept(reader.read(row)));
        }
    }

    @Override
    public void close() {
        readings.close();
    }

    private static void eachDataRow(Table table, Header header, Consumer<Table.Row> each) {
        for (Table.Row row = table.next(); row != null; row = table.next()) {
            if (row.number() > header.number() && !header.isRepeatedBy(row)) {
                each.accept(row);
            }
        }
    }

    /**
     * One activity typed into a form, which is read exactly as a row of a file is.
     *
     * @param typed gives each column's text, or the empty string; times are ISO 8601
     */
    public static Checked<Submission> readTyped(Function<Column, String> typed, ZoneId zone) {
        try {
            var header = new Header(row(Column::key), new ColumnNames(SheetKind.ACTIVITIES, null), false);
            return new RowReader<>(
                            ActivityColumns.FORM,
                            header,
                            new SheetOptions(zone, null, null, null, null),
                            DateOrder.DMY,
                            Map.of())
                    .read(row(typed))
                    .item();
        } catch (UnreadableSheet tooLong) {
            return Checked.invalid(List.of(new FieldError(List.of(), "string_too_long", "a field is far too long")));
        }
    }

    private static Table.Row row(Function<Column, String> text) {
        return new Table.Row(
                1,
                SheetKind.ACTIVITIES.columns().stream()
                        .map(column -> Cell.of(text.apply(column), Cell.Kind.TEXT))
                        .toList());
    }
}
