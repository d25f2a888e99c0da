package eu.sdep.dwellings;

import static java.util.stream.Collectors.joining;

import eu.sdep.events.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A registration number as a series such as HUTB and a body, without the labels around them. */
public final class ParsedNumber {
    private static final Pattern AS_DECIMAL = Pattern.compile("^([^0-9]*[0-9]{3,})[.,]0\\s*$");
    private static final Pattern AS_EXPONENT = Pattern.compile("\\s*([0-9])[.,]([0-9]+)e\\+?([0-9]{1,2})\\s*");
    private static final Pattern LABEL_BEFORE_SIGN = Pattern.compile("^[^0-9]*[:°#]");
    private static final Pattern REMARK = Pattern.compile("\\([^0-9]*\\)\\s*$");
    private static final Pattern PIECE = Pattern.compile("[a-z0-9]+");
    private static final Pattern YEAR = Pattern.compile("(19|20)[0-9]{2}");
    private static final Pattern YEAR_OR_SHORT_YEAR = Pattern.compile("(19|20)[0-9]{2}|[12][0-9]");
    private static final Pattern YEAR_BEFORE_SERIAL = Pattern.compile("^20[12][0-9](?=[0-9]{3})");
    /** Spain's national number ends with the region's own, mostly followed by a control digit. */
    private static final Pattern SPANISH = Pattern.compile("\\bes[a-z]{4}[0-9]{20,}([a-z]\\S*)");

    private static final Pattern SEPARATOR = Pattern.compile("[,;&|+]| / ");
    private static final Pattern FILLED_IN = Pattern.compile("(.*0{6}|.*9{6}|1{6,}|([0-9])\\2{2,}|[0-9])");

    /** A series is shorter than this, so a longer word is a label even if no data file has it. */
    private static final int SHORTEST_UNKNOWN_LABEL = 7;

    /** A spreadsheet that rounds a number keeps fewer decimals than this. */
    private static final int FEWEST_EXACT_DECIMALS = 10;

    private static final int SHORTEST_RUN_TOGETHER = 5;
    private static final int CONTROL_DIGITS = 2;
    private static final int SHORTEST_WITH_CONTROL_DIGITS = 3;
    private static final int SHORTEST_WITH_JOINED_CONTROL_DIGITS = 6;

    public enum Kind {
        REAL,
        /** Such as 123456789. It is real only where a registration or a real number at its address bears it out. */
        DOUBTFUL,
        PLACEHOLDER
    }

    /** How two numbers fit, from best to worst. */
    enum Fit {
        SAME_GROUPS,
        SAME_CHARACTERS,
        SAME_BUT_LABEL_OR_ZEROS,
        SAME_BUT_ENDING,
        NONE
    }

    private final String characters;
    private final List<String> groups;
    private final boolean otherScript;
    private final List<String> series;
    private final List<String> body;
    private final Kind kind;

    /** The real numbers in a text that has several. */
    private final List<ParsedNumber> parts;

    /** The region's number in a Spanish national one, with its last digit and without. */
    private final List<ParsedNumber> regional;

    public ParsedNumber(String text, Knowledge knowledge) {
        characters = key(text);
        otherScript = Words.hasOtherScript(text);
        String latin = Words.latin(text);
        groups = Words.runs(latin).stream().filter(Words::isNumber).toList();
        List<String> words = withoutLabels(undoSpreadsheet(latin), knowledge);
        series = words.stream()
                .takeWhile(word -> !Words.isNumber(word))
                .map(knowledge::usualSeries)
                .toList();
        List<String> rest = words.subList(series.size(), words.size());
        kind = kindOf(REMARK.matcher(latin).replaceFirst(""), series, rest, knowledge);
        body = withoutSuffix(rest, knowledge);
        List<ParsedNumber> halves = read(halvesOf(latin, knowledge), knowledge);
        parts = halves.size() == 2 && halves.stream().allMatch(ParsedNumber::isDistinctive)
                ? halves.stream().flatMap(ParsedNumber::wholes).toList()
                : List.of();
        Matcher spanish = SPANISH.matcher(latin);
        regional = spanish.find()
                ? read(List.of(spanish.group(1), spanish.group(1).replaceFirst("[0-9]$", "")), knowledge)
                : List.of();
    }

    private static List<ParsedNumber> read(List<String> texts, Knowledge knowledge) {
        return texts.stream()
                .map(text -> new ParsedNumber(text, knowledge))
                .filter(number -> number.kind == Kind.REAL)
                .toList();
    }

    /** Equal for numbers that differ only in case, spacing and punctuation. */
    public static String key(String text) {
        String plain = Spelling.key(text);
        return plain.isEmpty() ? text : plain;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether two authorities are unlikely both to issue it by chance. A year and leading zeros do not make it so. */
    public boolean isDistinctive() {
        List<String> numbers = body.stream().filter(Words::isNumber).toList();
        int digits = numbers.stream()
                .filter(each ->
                        numbers.size() == 1 || !YEAR_OR_SHORT_YEAR.matcher(each).matches())
                .mapToInt(each -> Words.withoutZeros(
                                YEAR_BEFORE_SERIAL.matcher(each).replaceFirst(""))
                        .length())
                .sum();
        return kind == Kind.REAL && digits >= (series.isEmpty() ? 5 : 3);
    }

    /** Whether it is the other number for somebody who does not know the addresses. */
    public boolean isWrittenLike(ParsedNumber other) {
        return fit(other) == Fit.SAME_GROUPS;
    }

    public boolean hasCharactersOf(ParsedNumber other) {
        return characters.equals(other.characters);
    }

    /** Whether it is the other number if their addresses agree. */
    public boolean mayBe(ParsedNumber other) {
        return fit(other) != Fit.NONE;
    }

    String characters() {
        return characters;
    }

    /** Two numbers that fit loosely have one of these in common: the body but for zeros, with and without an ending. */
    List<String> cores() {
        if (!parts.isEmpty() || !regional.isEmpty()) {
            List<ParsedNumber> within = parts.isEmpty() ? regional : parts;
            List<String> ofLast = within.get(within.size() - 1).cores();
            return Stream.of(within.get(0).cores().get(0), ofLast.get(parts.isEmpty() ? ofLast.size() - 1 : 0))
                    .distinct()
                    .toList();
        }
        String all = upToLastDigit(body);
        String shortest = withoutEndings().stream()
                .map(ParsedNumber::upToLastDigit)
                .filter(each -> !each.equals(all))
                .findFirst()
                .orElseGet(() -> all.equals(digits(body)) ? withoutJoinedControlDigits(all) : all);
        return Stream.of(all, shortest)
                .map(each -> each.replace("0", ""))
                .distinct()
                .toList();
    }

    private static String upToLastDigit(List<String> words) {
        int end = words.size();
        while (end > 0 && !Words.isNumber(words.get(end - 1))) {
            end--;
        }
        return String.join("", words.subList(0, end));
    }

    Fit fit(ParsedNumber other) {
        if (hasCharactersOf(other)) {
            return groups.equals(other.groups) ? Fit.SAME_GROUPS : Fit.SAME_CHARACTERS;
        }
        if (hasSeriesOf(other) && isSameBody(body, other.body)) {
            return Fit.SAME_BUT_LABEL_OR_ZEROS;
        }
        return wholes().anyMatch(own -> other.wholes()
                        .anyMatch(theirs -> own.fitsLoosely(theirs) || own.holds(theirs) || theirs.holds(own)))
                ? Fit.SAME_BUT_ENDING
                : Fit.NONE;
    }

    private Stream<ParsedNumber> wholes() {
        return parts.isEmpty() ? Stream.of(this) : parts.stream();
    }

    private boolean holds(ParsedNumber other) {
        return regional.stream().anyMatch(other::fitsLoosely);
    }

    private boolean fitsLoosely(ParsedNumber other) {
        return hasSeriesOf(other)
                && (isSameBody(body, other.body) || extendsBodyOf(other) || other.extendsBodyOf(this));
    }

    /** A label or a separator that follows digits may begin another number, as in "CIR 058091-01234 CIN IT058091C2AB3DEF4G". */
    private static List<String> halvesOf(String latin, Knowledge knowledge) {
        IntStream labels = PIECE.matcher(latin)
                .results()
                .filter(piece -> piece.group().length() > 2 && knowledge.is(Knowledge.Kind.LABEL, piece.group()))
                .mapToInt(MatchResult::start);
        IntStream separators = SEPARATOR.matcher(latin).results().mapToInt(MatchResult::start);
        IntStream national =
                SPANISH.matcher(latin).results().flatMapToInt(found -> IntStream.of(found.start(), found.end()));
        return Stream.of(labels, separators, national)
                .flatMapToInt(places -> places)
                .sorted()
                .filter(at -> latin.chars().limit(at).anyMatch(Character::isDigit))
                .limit(1)
                .boxed()
                .flatMap(at ->
                        at < latin.length() ? Stream.of(latin.substring(0, at), latin.substring(at)) : Stream.empty())
                .toList();
    }

    /** As R-1041-A and R-1041-B do, although R-1041 fits both. */
    boolean contradicts(ParsedNumber other) {
        if (mayBe(other)) {
            return false;
        }
        String one = String.join("", body).replace("0", "");
        String two = String.join("", other.body).replace("0", "");
        boolean otherSeries =
                !hasSeriesOf(other) && !series.get(series.size() - 1).equals(other.series.get(other.series.size() - 1));
        return otherSeries || !(one.startsWith(two) || two.startsWith(one));
    }

    /** Letters of another script may have been copied by their look or by their sound, so they settle nothing. */
    private boolean hasSeriesOf(ParsedNumber other) {
        String one = String.join("", series);
        String two = String.join("", other.series);
        return one.endsWith(two) || two.endsWith(one) || otherScript != other.otherScript;
    }

    private static boolean isSameBody(List<String> one, List<String> other) {
        return Words.withoutZeros(String.join("", one)).equals(Words.withoutZeros(String.join("", other)))
                || one.stream()
                        .map(Words::withoutZeros)
                        .toList()
                        .equals(other.stream().map(Words::withoutZeros).toList())
                || isRunTogether(one, other)
                || isRunTogether(other, one);
    }

    /** As 1381488 is for 138-01488: the zeros were dropped, and then the punctuation. */
    private static boolean isRunTogether(List<String> together, List<String> apart) {
        String shortened = apart.stream().map(Words::withoutZeros).collect(joining());
        return shortened.length() >= SHORTEST_RUN_TOGETHER
                && together.stream().filter(Words::isNumber).count()
                        < apart.stream().filter(Words::isNumber).count()
                && String.join("", together).equals(shortened);
    }

    /** A suffix that all numbers of a register have, such as the AL of 40123/AL, tells none from another. */
    private static List<String> withoutSuffix(List<String> body, Knowledge knowledge) {
        int at = (int) body.stream().takeWhile(Words::isNumber).count();
        return at < body.size() && knowledge.is(Knowledge.Kind.SUFFIX, body.get(at))
                ? Stream.concat(body.stream().limit(at), body.stream().skip(at + 1L))
                        .toList()
                : body;
    }

    private boolean extendsBodyOf(ParsedNumber other) {
        String joined = String.join("", body);
        return withoutEndings().stream().anyMatch(shorter -> isSameBody(shorter, other.body))
                || (joined.equals(digits(body))
                        && withoutJoinedControlDigits(joined).equals(String.join("", other.body)));
    }

    /** The body without its last letters, and without one group of control digits or a year; the longest first. */
    private List<List<String>> withoutEndings() {
        List<List<String>> shorter = new ArrayList<>();
        boolean droppedDigits = false;
        for (int end = body.size() - 1; end > 0; end--) {
            String last = body.get(end);
            if (Words.isNumber(last)) {
                String rest = Words.withoutZeros(digits(body.subList(0, end)));
                boolean isEnding =
                        last.length() <= CONTROL_DIGITS || YEAR.matcher(last).matches();
                if (droppedDigits
                        || !isEnding
                        || digits(body.subList(0, end)).length() < SHORTEST_WITH_CONTROL_DIGITS
                        || rest.equals("0")) {
                    break;
                }
                droppedDigits = true;
            }
            shorter.add(body.subList(0, end));
        }
        return shorter;
    }

    private static String withoutJoinedControlDigits(String digits) {
        int end = digits.length() - CONTROL_DIGITS;
        return end < SHORTEST_WITH_JOINED_CONTROL_DIGITS ? digits : digits.substring(0, end);
    }

    private static String digits(List<String> words) {
        return words.stream().filter(Words::isNumber).collect(joining());
    }

    /** A spreadsheet writes 7510412345671 as 7510412345671.0 or 7.510412345671E12. */
    private static String undoSpreadsheet(String latin) {
        Matcher exponent = AS_EXPONENT.matcher(latin);
        if (exponent.matches()) {
            String decimals = exponent.group(2);
            int zeros = Integer.parseInt(exponent.group(3)) - decimals.length();
            // A number that was rounded is lost.
            return zeros == 0 || (zeros > 0 && decimals.length() >= FEWEST_EXACT_DECIMALS)
                    ? exponent.group(1) + decimals + "0".repeat(zeros)
                    : "";
        }
        return AS_DECIMAL.matcher(latin).replaceFirst("$1");
    }

    private static List<String> withoutLabels(String latin, Knowledge knowledge) {
        String bare = REMARK.matcher(LABEL_BEFORE_SIGN.matcher(latin).replaceFirst(""))
                .replaceFirst("");
        List<String> words = new ArrayList<>();
        for (MatchResult piece : PIECE.matcher(bare).results().toList()) {
            List<String> runs = Words.runs(piece.group());
            String word = runs.get(0);
            // After the digits, a short word is an ending: R-1041-NO is not R-1041.
            boolean listed = knowledge.is(Knowledge.Kind.LABEL, word)
                    && (word.length() > 2 || words.stream().noneMatch(Words::isNumber));
            if (runs.size() > 1 || Words.isNumber(word) || !(listed || word.length() >= SHORTEST_UNKNOWN_LABEL)) {
                words.addAll(runs);
            }
        }
        return List.copyOf(words);
    }

    private static Kind kindOf(String latin, List<String> series, List<String> body, Knowledge knowledge) {
        String digits = digits(body);
        String sentence = " " + String.join(" ", Words.runs(latin)) + " ";
        if (digits.replace("0", "").isEmpty()
                || latin.contains("xxxx")
                || (sentence.length() > digits.length() + 2
                        && knowledge.all(Knowledge.Kind.PLACEHOLDER).stream()
                                .anyMatch(phrase -> sentence.contains(" " + phrase + " ")))) {
            return Kind.PLACEHOLDER;
        }
        boolean bare = body.stream().allMatch(Words::isNumber)
                && String.join("", series).matches("|a|abc|abcd|x+|xyz");
        // People count from either end, so 345 and 6789 are real.
        boolean counted = digits.startsWith("1234567890")
                || (digits.length() >= 3
                        && Stream.of("0123456789", "123456789", "9876543210").anyMatch(row -> row.startsWith(digits)));
        boolean filledIn =
                FILLED_IN.matcher(digits).matches() && (bare || digits.length() >= SHORTEST_WITH_JOINED_CONTROL_DIGITS);
        return (bare && counted) || filledIn || body.get(body.size() - 1).matches("0{5,}") ? Kind.DOUBTFUL : Kind.REAL;
    }
}
