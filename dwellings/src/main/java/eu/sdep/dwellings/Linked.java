package eu.sdep.dwellings;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The spellings of one number, or of one address that has no number. At most one registration is among them. */
public record Linked(List<DwellingSpelling> spellings) {
    /** It bounds the work for a number that thousands use. */
    public static final int MAX_ADDRESSES = 200;

    /** More spellings of a street than this are not explained by typing errors. */
    private static final int MAX_STREETS = 20;

    public Optional<DwellingSpelling> registration() {
        return spellings.stream().filter(DwellingSpelling::isRegistered).findFirst();
    }

    public boolean isPlaceholder() {
        return spellings.stream().noneMatch(each -> each.isRegistered() || each.hasRealNumber());
    }

    /** One of these spellings for each address, such that any two are different for sure. */
    public static List<DwellingSpelling> differentAddresses(List<DwellingSpelling> spellings) {
        if (spellings.size() < 2) {
            return spellings;
        }
        List<Street> streets = spellings.stream()
                .map(each -> each.address().street())
                .distinct()
                .toList();
        List<Street> between = streets.size() <= MAX_STREETS ? streets : List.of();
        List<DwellingSpelling> different = new ArrayList<>();
        // An address that lacks a part fits several others, so the complete ones go first.
        spellings.stream()
                .sorted(comparing((DwellingSpelling each) ->
                                each.address().house().isEmpty())
                        .thenComparingInt(each -> -each.address().flat().parts().size())
                        .thenComparing(each -> each.text().address().oneLine())
                        .thenComparing(each -> each.text().number()))
                .takeWhile(each -> different.size() < MAX_ADDRESSES)
                .filter(each -> different.stream()
                        .allMatch(known -> known.address().compare(each.address(), between) == Likeness.DIFFERENT))
                .forEachOrdered(different::add);
        return different;
    }
}
