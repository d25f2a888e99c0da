package eu.sdep.infra.sheet.layout;

import eu.sdep.api.sheet.Column;
import eu.sdep.infra.sheet.typed.TypedCount;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number of guests as people type it. Its words are those of headings. */
public final class GuestCount {
    private static final int LONGEST = 80;
    private static final Pattern GROUP =
            Pattern.compile("(\\d{1,3}) ?(\\p{L}[\\p{L}'.()]*+)(?: ?(?:[,+&]|\\p{L}{1,3} ) ?(?=\\d))?");
    private static final List<Column> GUESTS =
            List.of(Column.NUMBER_OF_GUESTS, Column.ADULTS, Column.CHILDREN, Column.INFANTS);

    private GuestCount() {}

    /** Also "2 adults, 1 child", but not "2 adults, 1 dog". Null for all else. */
    public static @Nullable Integer parse(String text) {
        if (text.length() > LONGEST || text.chars().noneMatch(Character::isLetter)) {
            return TypedCount.parse(text);
        }
        Matcher group = GROUP.matcher(text);
        int sum = 0;
        for (int at = 0; at < text.length(); at = group.end()) {
            if (!group.region(at, text.length()).lookingAt()
                    || GUESTS.stream().noneMatch(column -> Layout.means(group.group(2), column))) {
                return null;
            }
            sum += Integer.parseInt(group.group(1));
        }
        return sum;
    }
}
