package eu.sdep.query.findings;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.activity.ErasedStays;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.search.AddressSearch;
import eu.sdep.query.search.SpellingIndex;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a list of dwellings or of findings. Null lets everything through.
 *
 * @param registration any spelling of a dwelling's number
 * @param address words of any spelling of its address
 */
public record DwellingFilter(
        @Nullable String authorityId,
        @Nullable String areaId,
        @Nullable String registration,
        @Nullable String address,
        @Nullable Integer year) {
    public static final DwellingFilter ANY = new DwellingFilter(null, null, null, null, null);

    /** The year of the rows that count all years. */
    public static final int ALL_YEARS = 0;

    public static DwellingFilter of(QueryString query) {
        return new DwellingFilter(
                query.text(QueryParameter.AUTHORITY_ID),
                query.text(QueryParameter.AREA_ID),
                query.text(QueryParameter.REGISTRATION),
                query.text(QueryParameter.SEARCH),
                query.parsed(
                        QueryParameter.YEAR,
                        "a year such as 2026",
                        text -> Integer.valueOf(text.matches("[1-9][0-9]{0,4}") ? text : "")));
    }

    public Conditions authority() {
        return new Conditions().andIfGiven("authority_id = ?", authorityId);
    }

    /** The rows of the caller that fit the authority, the number and the address, on a table with {@code dwelling_id}. */
    public Conditions dwellings(Scope scope, ModelSettings settings) {
        Conditions where = scope.findings().and(authority());
        if (registration != null) {
            having(where, scope, new Conditions().and("number_key = ?", SpellingIndex.numberKey(registration)));
        }
        if (address != null) {
            having(where, scope, new AddressSearch(settings, address).matches());
        }
        return where;
    }

    /** No number or address narrows this, because an erased stay has none. */
    public long erasedStays(Db db, Scope scope) {
        return ErasedStays.count(
                db,
                scope.ofFindings(),
                authority().andIfGiven("area_id = ?", areaId).and(ErasedStays.inYear(year)));
    }

    private static void having(Conditions where, Scope scope, Conditions spellings) {
        Conditions visible = scope.findings();
        where.and(
                "dwelling_id = any(array(select dwelling_id from (select key, authority_id from spelling where "
                        + spellings.sql()
                        + " offset 0) found cross join lateral (select * from dwelling_member where spelling_key = key offset 0) member where active and "
                        + visible.sql() + "))",
                Stream.concat(spellings.values().stream(), visible.values().stream())
                        .toArray());
    }

    @Override
    public String toString() {
        return "DwellingFilter[withheld]";
    }
}
