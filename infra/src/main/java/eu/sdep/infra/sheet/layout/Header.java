package eu.sdep.infra.sheet.layout;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import eu.sdep.api.input.TextRule;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.typed.TypedTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row taken as headings, with all that each of them may mean. {@link ColumnChoice} chooses by the rows below. */
final class Header {
    /** A row with digits or a URL may hold dwelling details, so it is never shown as the headings. */
    private static final Pattern DATA = Pattern.compile("://|\\d{3}|^\\d");

    private static final Pattern HINT = Pattern.compile("[(\\[]([^()\\[\\]]{0,60}+)[)\\]]");

    /** A mask such as dd-mm-yyyy, a list such as yes/no, an age, or the ending of a plural. */
    private static final Pattern FORMAT = Pattern.compile("(?is).*(?:[/\\d]|(\\p{L})\\1[-.:]).*|iso|e?[sn]?");

    private final Table.Row row;
    private final Wanted wanted;
    private final @Nullable BookingSystem system;
    private final Set<String> languages;
    private final Map<Integer, Optional<Column>> mapped;
    private final List<Claim> claims = new ArrayList<>();
    private final Set<Integer> personal = new HashSet<>();
    private final Set<Column> claimed = EnumSet.noneOf(Column.class);

    Header(Table.Row row, Wanted wanted) {
        this.row = row;
        this.wanted = wanted;
        system = wanted.kind() == SheetKind.ACTIVITIES ? BookingSystem.of(row.texts()) : null;
        List<Set<HeadingWords.Phrase>> phrases =
                row.texts().stream().map(Header::phrases).toList();
        languages = commonestLanguages(phrases);
        mapped = wanted.mapping().in(row.texts());
        for (int index = 0; index < width(); index++) {
            claim(index, phrases.get(index));
            if (HeadingWords.isAboutAPerson(text(index), phrases.get(index))) {
                personal.add(index);
            }
        }
        claims.sort(Claim.STRONGEST_FIRST);
        claims.forEach(claim -> claimed.add(claim.column()));
    }

    /** A title such as "From, 1 March 2026, To, 31 March 2026" has the words of a header too. */
    boolean isComplete() {
        return wanted.missing(claimed).stream()
                        .allMatch(column -> column == Column.URL && claimed.contains(Column.LISTING))
                && !(width() <= 2 * claimed.size() && datesBesideLabels() >= 2 && claimed.size() <= 4);
    }

    /** Whether the rows below are probably records, though a column is missing. */
    boolean isNearlyComplete() {
        return !looksLikeData()
                && claimed.size() > 3
                && (wanted.kind() == SheetKind.ACTIVITIES
                        ? wanted.missing(claimed).stream().noneMatch(Column::isTime)
                        : claimed.contains(Column.REGISTRATION_NUMBER));
    }

    /** When no row is a complete header, the error describes the best one. */
    boolean isBetterThan(@Nullable Header other) {
        if (other == null) {
            return true;
        }
        if (looksLikeData() != other.looksLikeData()
                && Math.max(known(), other.known()) < 3
                && Math.min(width(), other.width()) > 2) {
            return other.looksLikeData();
        }
        return known() != other.known() ? known() > other.known() : width() > other.width();
    }

    boolean mayBeShown() {
        return !looksLikeData() || (known() >= 3 && datesBesideLabels() == 0);
    }

    /** A file that was joined from several files has its header several times. */
    boolean isRepeatedBy(Table.Row data) {
        return data.cell(0).text().equals(row.cell(0).text()) && data.texts().equals(row.texts());
    }

    /** The strongest first. */
    List<Claim> claims() {
        return claims;
    }

    boolean claims(int index, Column column) {
        return claims.stream().anyMatch(claim -> claim.index() == index && claim.column() == column);
    }

    /** @param meaning as {@code heading-words.txt} names it */
    boolean hasWord(int index, String meaning) {
        return HeadingWords.of(text(index)).stream()
                .anyMatch(phrase -> List.of(phrase.words().split(" ")).contains(meaning));
    }

    boolean isMapped(int index) {
        return mapped.containsKey(index);
    }

    boolean isAboutAPerson(int index) {
        return personal.contains(index);
    }

    /** A plain "Name" may also be a listing's. */
    boolean namesAGuest(int index) {
        return isAboutAPerson(index)
                && HeadingWords.of(text(index)).stream()
                        .noneMatch(phrase -> phrase.words().equals("name"));
    }

    /** Those in which most headings make sense; empty if none does. */
    Set<String> languages() {
        return languages;
    }

    @Nullable
    BookingSystem system() {
        return system;
    }

    Table.Row row() {
        return row;
    }

    int width() {
        return row.cells().size();
    }

    String text(int index) {
        String text = row.cell(index).text();
        return TextRule.isStorable(text) ? text : "";
    }

    private void claim(int index, Set<HeadingWords.Phrase> phrases) {
        String text = text(index);
        SheetKind kind = wanted.kind();
        Optional<Column> chosen = mapped.get(index);
        if (chosen != null) {
            chosen.ifPresent(column -> claims.add(new Claim(index, column, Claim.Source.MAPPING, false, 0)));
            return;
        }
        // The other own names are plain words, such as "Nights".
        Column own = kind.named(text);
        if (own != null
                && (kind.columns().contains(own) || own == Column.ROW_TYPE || own == Column.POST_CODE_AND_NAME)) {
            claims.add(new Claim(index, own, Claim.Source.OWN_NAME, false, 0));
            return;
        }
        kind.readable().stream()
                .filter(column -> system != null && system.calls(column, text))
                .forEach(column -> claims.add(new Claim(index, column, Claim.Source.BOOKING_SYSTEM, false, 0)));
        HeadingRules.ofWhole(kind, index, text).forEach(claims::add);
        boolean isNative = phrases.stream().anyMatch(this::isNative);

        phrases.stream()
                .filter(phrase -> !isNative || isNative(phrase))
                .flatMap(phrase -> HeadingRules.ofWords(kind, index, phrase.words(), !isNative))
                .distinct()
                .forEach(claims::add);
    }

    private boolean isNative(HeadingWords.Phrase phrase) {
        return languages.contains(phrase.language())
                || Set.of("en", HeadingWords.ANY_LANGUAGE).contains(phrase.language());
    }

    /** Brackets that say how to fill in a column are left out. Others may change its meaning, as in "Address (invoice)". */
    private static Set<HeadingWords.Phrase> phrases(String heading) {
        Set<HeadingWords.Phrase> whole = HeadingWords.of(heading);
        if (whole.stream().anyMatch(phrase -> HeadingRules.knows(phrase.words()))
                || heading.length() > HeadingWords.LONGEST_HEADING) {
            return whole;
        }
        String bare = HINT.matcher(heading).replaceAll(hint -> saysHowToFillIn(hint.group(1)) ? "" : "$0");
        return bare.equals(heading) ? whole : HeadingWords.of(bare);
    }

    private static boolean saysHowToFillIn(String hint) {
        Set<HeadingWords.Phrase> words = HeadingWords.of(hint);
        return !HeadingWords.isAboutAPerson(hint, words)
                && (FORMAT.matcher(hint).matches()
                        || words.stream().anyMatch(phrase -> phrase.words().matches(".*(hint|street).*")));
    }

    private static Set<String> commonestLanguages(List<Set<HeadingWords.Phrase>> headings) {
        Map<String, Long> counts = headings.stream()
                .flatMap(phrases -> phrases.stream()
                        .filter(phrase -> HeadingRules.knows(phrase.words()))
                        .map(HeadingWords.Phrase::language)
                        .distinct())
                .filter(language -> !language.equals(HeadingWords.ANY_LANGUAGE))
                .collect(groupingBy(language -> language, counting()));
        long most = counts.values().stream().max(naturalOrder()).orElse(0L);
        return counts.keySet().stream()
                .filter(language -> counts.getOrDefault(language, 0L) == most)
                .collect(Collectors.toUnmodifiableSet());
    }

    private long known() {
        return claims.stream()
                .filter(claim -> claim.source() != Claim.Source.FOREIGN_WORDS)
                .map(Claim::index)
                .distinct()
                .count();
    }

    private long datesBesideLabels() {
        return row.texts().stream()
                .filter(text -> TypedTime.parse(text) != null)
                .count();
    }

    private boolean looksLikeData() {
        return row.texts().stream().anyMatch(text -> DATA.matcher(text).find());
    }
}
