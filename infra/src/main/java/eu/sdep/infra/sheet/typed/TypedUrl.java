package eu.sdep.infra.sheet.typed;

import eu.sdep.formats.sheet.Cell;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A listing's address on the web, which a cell may show or only link to. */
public final class TypedUrl {
    /** A longer one is refused for its length. */
    private static final int LONGEST = 2048;

    private static final Pattern ADDRESS =
            Pattern.compile("(?s)(?i:https?://).++|[\\p{L}\\d-]++(?:\\.[\\p{L}\\d-]++)++(?:[/?#:].*+)?");
    private static final Pattern WITH_PATH = Pattern.compile("(?s)(?i:https?://)[^/]++/.++");

    private TypedUrl() {}

    /** Null if the cell has only words, such as "View listing". */
    public static @Nullable String of(Cell cell) {
        String text = cell.text();
        String link = cell.link();
        boolean shown = text.length() > LONGEST
                || (ADDRESS.matcher(text).matches() && text.chars().anyMatch(Character::isLetter));
        if (link == null || !link.regionMatches(true, 0, "http", 0, 4)) {
            return shown ? text : null;
        }
        boolean shortened = text.endsWith("…")
                || text.endsWith("...")
                || (!text.contains("/") && WITH_PATH.matcher(link).matches());
        return shown && !shortened ? text : link;
    }
}
