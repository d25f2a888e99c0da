package eu.sdep.dwellings;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says when two URLs are one listing. In doubt they are two, because a query can name another room. */
public final class ListingUrl {
    /** What a search or a link adds to the listing's own URL. */
    private static final Pattern OF_THE_VISIT = Pattern.compile("""
            (utm_[a-z_]+|check[-_]?(in|out)|arrival|departure|(group_)?(adults|children)|infants|pets|guests|no_rooms|lang|locale\
            |(selected_)?currency|gclid|fbclid|source_impression_id|federated_search_id|previous_page_section_name\
            |search_mode|unique_share_id)(=.*)?""");

    /** On another site, these may name the listing. */
    private static final Pattern OF_A_VISIT_TO_BOOKING = Pattern.compile("(aid|label|sid)=.*");

    /** In a site of one page, any other fragment may name the listing. */
    private static final Pattern PLACE_ON_THE_PAGE =
            Pattern.compile("#(|photos|reviews|availability|map|location|amenities|description|calendar|top)");

    private static final Pattern SCHEME = Pattern.compile("(?i)(https?://)?(www\\.)?");

    private ListingUrl() {}

    /** Equal for URLs that differ only in scheme, "www.", the case of the host, a last slash, or the dates and codes of a visit. */
    public static String key(String url) {
        String text = url.strip();
        Matcher scheme = SCHEME.matcher(text);
        int start = scheme.lookingAt() ? scheme.end() : 0;
        int fragment = indexBefore(text, '#', start, text.length());
        int query = indexBefore(text, '?', start, fragment);
        int path = indexBefore(text, '/', start, query);
        String host = text.substring(start, path).toLowerCase(Locale.ROOT);
        var key = new StringBuilder(host)
                .append(text, path, query > path && text.charAt(query - 1) == '/' ? query - 1 : query);
        if (query < fragment) {
            Stream.of(text.substring(query + 1, fragment).split("[&;]", -1))
                    .filter(pair -> !isOfTheVisit(pair.toLowerCase(Locale.ROOT), host))
                    .sorted()
                    .forEach(pair -> key.append('?').append(pair));
        }
        if (fragment < text.length()
                && !PLACE_ON_THE_PAGE.matcher(text.substring(fragment)).matches()) {
            key.append(text, fragment, text.length());
        }
        return key.toString();
    }

    private static boolean isOfTheVisit(String pair, String host) {
        return pair.isEmpty()
                || OF_THE_VISIT.matcher(pair).matches()
                || (host.equals("booking.com")
                        && OF_A_VISIT_TO_BOOKING.matcher(pair).matches());
    }

    private static int indexBefore(String text, char wanted, int from, int end) {
        int at = text.indexOf(wanted, from);
        return at < 0 || at > end ? end : at;
    }
}
