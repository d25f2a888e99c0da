package eu.sdep.query.findings;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.scope.Scope;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Narrows and sorts a list of findings. Null lets everything through.
 *
 * @param dismissed does not matter if an id is given
 */
public record FindingFilter(
        DwellingFilter dwelling,
        @Nullable Long dwellingId,
        @Nullable Rule rule,
        @Nullable Long id,
        Sort sort,
        boolean dismissed) {
    public static final FindingFilter ANY = new FindingFilter(DwellingFilter.ANY, null, null, null, Sort.NEWEST, false);

    public enum Sort {
        NEWEST,
        GRAVEST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static FindingFilter of(QueryString query) {
        return new FindingFilter(
                DwellingFilter.of(query),
                query.parsed(QueryParameter.DWELLING_ID, "the id of a dwelling", Id.DWELLING::key),
                query.choice(QueryParameter.RULE, Rule.class),
                null,
                requireNonNullElse(query.choice(QueryParameter.SORT, Sort.class), Sort.NEWEST),
                requireNonNullElse(query.flag(QueryParameter.DISMISSED), false));
    }

    /** Whether {@code finding_total} has a column for each condition. */
    boolean fitsTotals() {
        return dwellingId == null
                && id == null
                && dwelling.equals(new DwellingFilter(dwelling.authorityId(), null, null, null, null));
    }

    Conditions conditions(Scope scope, ModelSettings settings) {
        Conditions where = dwelling.dwellings(scope, settings)
                .andIfGiven("area_id = ?", dwelling.areaId())
                .andIfGiven("year = ?", dwelling.year())
                .andIfGiven("rule = ?", rule == null ? null : rule.toString())
                .andIfGiven("id = ?", id)
                .and(id != null ? "true" : dismissed ? "dismissed" : "not dismissed");
        return dwellingId == null ? where : where.and(DwellingIds.dwellingOf(scope, dwellingId));
    }
}
