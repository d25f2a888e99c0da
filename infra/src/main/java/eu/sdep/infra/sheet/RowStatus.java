package eu.sdep.infra.sheet;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.layout.SheetFailure;
import eu.sdep.infra.sheet.typed.TypedBoolean;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedStatus;
import eu.sdep.infra.sheet.typed.TypedStatus.Meaning;
import eu.sdep.infra.sheet.typed.TypedTime;
import eu.sdep.infra.sheet.typed.WordFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds whether a row is a record at all, and with which status. */
final class RowStatus {
    private static final Set<Meaning> TOTALS = Set.of(Meaning.TOTAL);
    private static final Pattern AMOUNT =
            Pattern.compile("(?:\\p{Sc}|[A-Z]{3})?[-\\d.,%\\s\\p{Z}]*+(?:\\p{Sc}|[A-Z]{3})?|#VALUE!");

    /** A column that is not read. Its heading may itself be a status, with yes or no below it. */
    private record Unread(
            int index, Heading heading, @Nullable Meaning named) {}

    private final Layout layout;
    private final boolean ofStays;
    private final Set<Meaning> statuses;
    private final boolean hasStatus;
    private final boolean isTemplate;
    private final List<Unread> unread = new ArrayList<>();

    RowStatus(Layout layout) {
        this.layout = layout;
        ofStays = layout.kind() == SheetKind.ACTIVITIES;
        statuses = Meaning.ofStatus(layout.kind());
        isTemplate = layout.hasOwnName(Column.START) || !ofStays;
        hasStatus = layout.has(Column.STATUS);
        for (int index = 0; index < layout.headings().size() && !(hasStatus && isTemplate); index++) {
            Heading heading = layout.headings().get(index);
            if (heading.column() == null && heading.treatment() != Heading.Treatment.UNMAPPED) {
                unread.add(new Unread(index, heading, hasStatus ? null : named(heading.text())));
            }
        }
    }

    /** Why the row is no record; null if it is one, or may be. */
    @Nullable
    Meaning passedOver(Table.Row row) {
        if (isTotal(row)) {
            return Meaning.TOTAL;
        }
        TypedStatus status = TypedStatus.parse(layout.cell(row, Column.STATUS).text(), statuses);
        if (status != null && !status.meaning().isStored()) {
            return status.meaning();
        }
        for (TypedStatus type : types(row)) {
            // An enquiry may have become a stay. Only a status can say that it did not.
            boolean mayBeAStay =
                    type.meaning() == Meaning.REQUEST ? !hasStatus || status != null : isTemplate && status != null;
            if (type.sure() && !type.meaning().isStored() && !mayBeAStay) {
                return type.meaning();
            }
        }
        return null;
    }

    void take(Table.Row row, Draft draft) {
        String text = draft.text(Column.STATUS);
        TypedStatus status = TypedStatus.parse(text, statuses);
        if (status != null && status.meaning().isStored()) {
            draft.settle(Column.STATUS, status.meaning().stored());
        } else if (!text.isEmpty()) {
            draft.refuse(
                    Column.STATUS,
                    "is a word that does not say for certain what became of it; write "
                            + (ofStays
                                    ? "finished or cancelled, or remove the row if it is no stay"
                                    : "valid, suspended or withdrawn"));
            // More than a word may be a remark about a guest.
            draft.show(
                    Column.STATUS,
                    WordFile.words(text).size() == 1 && text.chars().noneMatch(Character::isDigit) ? text : "?");
            return;
        }
        if (status != null && status.meaning() != Meaning.STAY && status.meaning() != Meaning.VALID) {
            return;
        }
        takeCancellation(row, draft, !layout.cell(row, Column.STATUS).isEmpty());
        boolean saysStay = status != null && status.sure();
        if (types(row).stream()
                .anyMatch(type -> type.meaning() == Meaning.BLOCK
                        ? !isTemplate
                        : type.meaning() == Meaning.REQUEST && type.sure() && !saysStay)) {
            doubt(draft, "the kind of row suggests that it is no stay");
        } else if (status == null && layout.isOfAnotherKind(row)) {
            doubt(draft, "its kind of row is not that of the bookings");
        }
        for (Unread column : unread) {
            if (!Meaning.CANCELLED.stored().equals(draft.value(Column.STATUS))
                    && raisesDoubt(column, row.cell(column.index()).text())) {
                doubt(
                        draft,
                        "the column " + SheetFailure.quoted(column.heading().text())
                                + ", which is not read, suggests that it is "
                                + (ofStays ? "no finished stay" : "not valid")
                                + (column.heading().treatment() == Heading.Treatment.PERSONAL
                                        ? "; remove the row, or write its status"
                                        : "; map that column to status or to null"));
            }
        }
    }

    private void takeCancellation(Table.Row row, Draft draft, boolean saysStay) {
        String mark = layout.cell(row, Column.CANCELLED).text();
        TypedStatus word = TypedStatus.parse(mark, statuses);
        Boolean marked = word == null ? TypedBoolean.parseMark(mark) : Boolean.valueOf(word.meaning() != Meaning.STAY);
        boolean dated = TypedTime.parse(mark) != null;
        boolean cancelled = Boolean.TRUE.equals(marked)
                || types(row).stream().anyMatch(type -> type.meaning() == Meaning.CANCELLED);
        // Beside a status, such a date is often the last day for a free cancellation.
        if (cancelled && saysStay) {
            doubt(draft, "another column says that it was cancelled");
        } else if (cancelled || (dated && !saysStay)) {
            draft.settle(Column.STATUS, Meaning.CANCELLED.stored());
        } else if (!mark.isEmpty() && marked == null && !saysStay) {
            doubt(draft, "the column of cancellations has neither yes, no nor a date");
        }
    }

    /** The question mark keeps the row refused until somebody has answered. */
    private static void doubt(Draft draft, String why) {
        draft.refuse(Column.STATUS, "is in doubt: " + why);
        draft.show(Column.STATUS, "?");
    }

    private boolean raisesDoubt(Unread column, String text) {
        if (text.isEmpty()) {
            return false;
        }
        if (column.named() != null) {
            boolean isUsual = column.named() == Meaning.STAY || column.named() == Meaning.VALID;
            return Boolean.valueOf(!isUsual).equals(TypedBoolean.parseMark(text))
                    || (!isUsual && column.named().isStored() && TypedTime.parse(text) != null);
        }
        TypedStatus said = TypedStatus.parse(text, statuses);
        if (column.heading().treatment() == Heading.Treatment.LIKE_A_STATUS) {
            return said == null || (said.meaning() != Meaning.STAY && said.meaning() != Meaning.VALID);
        }
        if (said == null) {
            return ofStays
                    && column.heading().treatment() == Heading.Treatment.PERSONAL
                    && TypedStatus.mentionsABlock(text);
        }
        return switch (said.meaning()) {
            case STAY, VALID, PAYMENT -> false;
            case BLOCK -> said.sure() || column.heading().treatment() == Heading.Treatment.PERSONAL;
            // Beside a status, a longer remark is more likely about a breakfast or a deadline.
            case CANCELLED ->
                said.sure()
                        && (!hasStatus
                                || WordFile.words(text).stream()
                                                .filter(word -> !TypedCount.isDigits(word))
                                                .count()
                                        == 1);
            default -> said.sure() && !hasStatus;
        };
    }

    private @Nullable Meaning named(String heading) {
        return Stream.concat(Stream.of(heading), ofStays ? Stream.of() : WordFile.words(heading).stream())
                .flatMap(text -> Stream.of(statuses, Set.of(Meaning.VALID))
                        .flatMap(among -> Stream.ofNullable(TypedStatus.parse(text, among))))
                .filter(status -> status.sure() && status.meaning() != Meaning.PAYMENT)
                .map(TypedStatus::meaning)
                .findFirst()
                .orElse(null);
    }

    private List<TypedStatus> types(Table.Row row) {
        return layout.has(Column.ROW_TYPE)
                ? layout.cells(row, Column.ROW_TYPE).stream()
                        .flatMap(cell -> Stream.ofNullable(TypedStatus.parse(cell.text(), statuses)))
                        .toList()
                : List.of();
    }

    /** It lacks what every record has, and has a label such as "Total" or only amounts. */
    private boolean isTotal(Table.Row row) {
        Column needed =
                ofStays ? Column.START : layout.has(Column.THOROUGHFARE) ? Column.THOROUGHFARE : Column.FULL_ADDRESS;
        String text = layout.cell(row, needed).text();
        if (!text.isEmpty()) {
            return TypedStatus.parse(text, TOTALS) != null
                    && layout.cell(row, ofStays ? Column.URL : Column.POST_CODE).isEmpty();
        }
        boolean namesNothing = Stream.of(Column.ACTIVITY_ID, Column.REGISTRATION_NUMBER, Column.END)
                .allMatch(column -> layout.cell(row, column).isEmpty());
        List<String> texts =
                row.texts().stream().filter(each -> !each.isEmpty()).toList();
        return texts.stream()
                        .limit(namesNothing ? texts.size() : 1)
                        .anyMatch(each -> TypedStatus.parse(each, TOTALS) != null)
                || (namesNothing && texts.stream().allMatch(AMOUNT.asMatchPredicate()));
    }
}
