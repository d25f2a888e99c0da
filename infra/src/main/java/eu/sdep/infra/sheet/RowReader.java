package eu.sdep.infra.sheet;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.Checked;
import eu.sdep.api.input.TextRule;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.QuotedText;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.typed.HouseNumber;
import eu.sdep.infra.sheet.typed.ShortDate;
import eu.sdep.infra.sheet.typed.TypedBoolean;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedStatus;
import eu.sdep.infra.sheet.typed.TypedTime;
import eu.sdep.infra.sheet.typed.TypedUrl;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns the cells of a row into the JSON of a request, so that the request's reader holds the rules for files too. */
final class RowReader<T> {

    private static final Pattern WITH_DECIMALS = Pattern.compile("\\d++[.,]0{1,2}");
    private static final Pattern WITH_SEPARATORS = Pattern.compile("\\d++(?:[.,]\\d++){1,3}");
    private static final String REFORMATTED =
            "looks as if a spreadsheet rewrote it as a date or a decimal; format the column as text and check it, or put it in double quotes if it is right";

    private static final FieldError TOO_WIDE = new FieldError(
            List.of(),
            "value_error",
            "the row has more cells than the header; put a cell that holds the delimiter in quotes");

    private final RowForm<T> form;
    private final Layout layout;
    private final Conventions file;
    private final RowStatus status;
    private final GivenCellFiller filler;
    private final AddressCells address;
    private final TimeCells times;
    private final GuestCells guests;
    private final boolean namesGuests;

    RowReader(RowForm<T> form, Layout layout, RowStatus status, Conventions file, @Nullable String areaId) {
        this.form = form;
        this.layout = layout;
        this.file = file;
        this.status = status;
        address = new AddressCells(layout, file);
        filler = new GivenCellFiller(layout, address, areaId);
        times = new TimeCells(layout, file, Instant.now());
        guests = new GuestCells(layout);
        namesGuests = layout.headings().stream()
                .anyMatch(heading -> heading.treatment() == Heading.Treatment.PERSONAL
                        || heading.treatment() == Heading.Treatment.GUESTS_ADDRESS);
    }

    SheetRow<T> read(Table.Row row) {
        List<Column> columns = form.kind().columns();
        var draft = new Draft();
        columns.forEach(column -> draft.fill(column, layout.cell(row, column)));
        address.split(row, draft);
        FieldError unknownListing = filler.fill(row, draft);
        columns.forEach(column -> take(draft, column));
        if (!draft.cell(Column.NUMBER).isEmpty() && !draft.faults().containsKey(Column.NUMBER)) {
            AddressCells.takeHouseNumber(draft);
        }
        status.take(row, draft);
        if (form.kind() == SheetKind.ACTIVITIES) {
            times.takeStay(row, draft);
            guests.take(row, draft);
        }
        List<String> shown = columns.stream().map(draft::shown).toList();
        int width = row.cells().size();
        boolean tooWide =
                width > layout.headings().size() && row.cell(width - 1).kind() == Cell.Kind.UNTYPED;
        // Cells that have slipped into other columns may have a guest's name among them.
        boolean slipped = tooWide
                || Stream.of(Column.START, Column.END)
                        .anyMatch(column ->
                                draft.faults().containsKey(column) && TypedTime.parse(draft.text(column)) == null);
        FieldError ofTheRow = tooWide ? TOO_WIDE : slipped && namesGuests ? null : unknownListing;
        return new SheetRow<>(
                row.number(),
                ofTheRow == null ? checked(draft) : Checked.invalid(List.of(ofTheRow)),
                namesGuests && slipped ? Collections.nCopies(shown.size(), "") : shown);
    }

    private void take(Draft draft, Column column) {
        Cell cell = draft.cell(column);
        String text = cell.text();
        if (text.isEmpty()) {
            return;
        }
        if (QuotedText.isDamaged(text)) {
            draft.refuse(
                    column,
                    "holds a spreadsheet's error, a formula without a value, or a number that lost digits; type it as text");
        } else if (column.isDay()) {
            times.takeDay(draft, column);
        } else if (!column.isTime()
                && (cell.kind() == Cell.Kind.DATE || (column == Column.NUMBER && HouseNumber.becameADate(text)))) {
            draft.refuse(
                    column, "was turned into a date by the spreadsheet; format the column as text and type it again");
        } else {
            takeText(draft, column, cell);
        }
    }

    private void takeText(Draft draft, Column column, Cell cell) {
        String text = cell.text();
        switch (column) {
            case START, END, STATUS, NUMBER, NUMBER_OF_GUESTS, COUNTRY_OF_GUESTS -> {
                // These depend on other cells, and are read afterwards.
            }
            case POST_CODE -> address.takePostCode(draft);
            case MUNICIPALITY -> takeMunicipality(draft, cell);
            case URL -> takeUrl(draft, cell);
            case REGISTRATION_NUMBER -> takeRegistrationNumber(draft, cell);
            case LET_AS -> {
                TypedStatus letAs = TypedStatus.parse(text, TypedStatus.Meaning.OF_LETTING);
                draft.accept(column, letAs == null ? text : letAs.meaning().stored());
            }
            case ACTIVITY_NAME -> {
                // A booking system's title may be too long for a name that nobody asked to report.
                if (text.length() <= TextRule.NAME.max() || layout.bookingSystem() == null) {
                    draft.accept(column, plain(QuotedText.read(text)));
                }
            }
            default -> draft.accept(column, plain(QuotedText.read(text)));
        }
    }

    private void takeUrl(Draft draft, Cell cell) {
        String url = file.asStored() || QuotedText.isQuoted(cell.text()) ? cell.text() : TypedUrl.of(cell);
        if (url == null) {
            draft.refuse(
                    Column.URL,
                    "must be a web address, such as https://rentals.example/17; a CSV file keeps only the words of a link");
        } else {
            draft.show(Column.URL, url);
            draft.accept(Column.URL, QuotedText.read(url));
        }
    }

    /** A damaged number in a register would make a finding of every stay that has the right one. */
    private void takeRegistrationNumber(Draft draft, Cell cell) {
        String bare = unquoted(cell.text());
        if (form.kind() != SheetKind.REGISTRATIONS
                || (!ShortDate.matches(bare) && !WITH_DECIMALS.matcher(bare).matches())) {
            draft.accept(Column.REGISTRATION_NUMBER, QuotedText.read(cell.text()));
        } else if (mayBeReformatted(cell)) {
            draft.refuse(Column.REGISTRATION_NUMBER, REFORMATTED);
        } else {
            draft.accept(Column.REGISTRATION_NUMBER, bare);
        }
    }

    /** Most registers have one municipality, so no other row can vouch for the length of a workbook's number. */
    private void takeMunicipality(Draft draft, Cell cell) {
        String text = cell.text();
        boolean isNumber = cell.kind() != Cell.Kind.TEXT && TypedCount.isDigits(text) && !text.startsWith("0");
        if (isNumber
                && (cell.kind() == Cell.Kind.NUMBER
                        || (!file.asStored() && text.length() < file.municipalityDigits()))) {
            draft.refuse(
                    Column.MUNICIPALITY,
                    "may have lost a leading zero as a number; format the column as text and check it, or put the code in double quotes if it is right");
        } else if (WITH_SEPARATORS.matcher(text).matches() && mayBeReformatted(cell)) {
            draft.refuse(Column.MUNICIPALITY, REFORMATTED);
        } else {
            draft.accept(Column.MUNICIPALITY, unquoted(text));
        }
    }

    private Checked<T> checked(Draft draft) {
        Checked<T> item = form.reader().apply(json(draft), draft::text);
        if (draft.faults().isEmpty() && item.value() != null) {
            return item;
        }
        Map<String, FieldError> errors = new LinkedHashMap<>();
        draft.faults()
                .forEach(
                        (column, fault) -> errors.put(column.key(), FieldError.at(column.key(), "value_error", fault)));
        for (FieldError error : item.errors()) {
            String column = error.path().get(error.path().size() - 1);
            errors.putIfAbsent(column, FieldError.at(column, error.code(), error.message()));
        }
        return Checked.invalid(List.copyOf(errors.values()));
    }

    private ObjectNode json(Draft draft) {
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        for (Column column : form.kind().columns()) {
            String parent = column.parent();
            ObjectNode holder = parent == null ? request : request.withObjectProperty(parent);
            String value = draft.value(column);
            if (value != null && column == Column.COUNTRY_OF_GUESTS) {
                Stream.of(value.split(" ")).filter(code -> !code.isEmpty()).forEach(holder.putArray(column.key())::add);
            } else if (value != null && column == Column.MAIN_RESIDENCE && TypedBoolean.parse(value) != null) {
                holder.put(column.key(), TypedBoolean.parse(value));
            } else if (value != null) {
                holder.put(column.key(), value);
            }
        }
        return request;
    }

    /** A Mac may save a letter and its accent apart, and a web page gives spaces that do not break. */
    private String plain(String text) {
        return file.asStored()
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFC).replace((char) 0xA0, ' ');
    }

    private boolean mayBeReformatted(Cell cell) {
        return cell.kind() != Cell.Kind.TEXT && !QuotedText.isQuoted(cell.text()) && !file.asStored();
    }

    static String unquoted(String text) {
        return QuotedText.isQuoted(text) ? text.substring(1, text.length() - 1) : text;
    }
}
