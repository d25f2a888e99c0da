package eu.sdep.dwellings;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says when two URLs are one listing. In doubt they are two, because a query can name another room. */
public final class ListingUrl {
    /** What a search or a link adds to the listing's own URL. */
    private static final Pattern OF_THE_VISIT = Pattern.compile("""
            (utm_.*|check[-_]?(in|out)|arrival|departure|(group_)?(adults|children)|infants|pets|guests|no_rooms|lang|locale\\
            |(selected_)?currency|aid|label|sid|source|[gf]b?clid|source_impression_id|federated_search_id\\
            |previous_page_section_name|search_mode|unique_share_id)(=.*)?""");

    private static final Pattern SCHEME = Pattern.compile("(?i)https?://");
    private static final Pattern PLACE_ON_THE_PAGE =
            Pattern.compile("#(|photos|reviews|availability|map|location|amenities|description|calendar|top)");

    private ListingUrl() {}

    /** Equal for URLs that differ only in scheme, "www.", the case of the host, a last slash, or the dates and codes of a visit. */
    public static String key(String url) {
        String text = url.strip();
        Matcher scheme = SCHEME.matcher(text);
        int start = scheme.lookingAt() ? scheme.end() : 0;
        // In a site of one page, the fragment names the listing.
        int fragment = text.indexOf('#');
        int end = fragment < start
                        || !PLACE_ON_THE_PAGE
                                .matcher(text)
                                .region(fragment, text.length())
                                .matches()
                ? text.length()
                : fragment;
        int query = indexBefore(text, '?', start, end);
        int path = indexBefore(text, '/', start, query);
        String host = text.substring(start, path).toLowerCase(Locale.ROOT);
        String page = (host.startsWith("www.") ? host.substring("www.".length()) : host)
                + text.substring(path, query > path && text.charAt(query - 1) == '/' ? query - 1 : query);
        return query == end
                ? page
                : Stream.of(text.substring(query + 1, end).split("[&;]"))
                        .filter(pair -> !pair.isEmpty()
                                && !OF_THE_VISIT
                                        .matcher(pair.toLowerCase(Locale.ROOT))
                                        .matches())
                        .sorted()
                        .map(pair -> "&" + pair)
                        .collect(joining("", page, ""));
    }

    private static int indexBefore(String text, char wanted, int from, int end) {
        int at = text.indexOf(wanted, from);
        return at < 0 || at > end ? end : at;
    }
}
