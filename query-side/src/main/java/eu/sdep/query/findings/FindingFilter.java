package eu.sdep.query.findings;

import eu.sdep.api.input.QueryParameter;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.search.Whereabouts;
import org.jspecify.annotations.Nullable;

/** Narrows a list of findings. Null lets everything through. */
public record FindingFilter(
        @Nullable String authorityId,
        @Nullable String areaId,
        @Nullable String registration,
        @Nullable String rule,
        @Nullable Integer year) {
    public static final FindingFilter ANY = new FindingFilter(null, null, null, null, null);

    public static FindingFilter of(QueryString query) {
        return new FindingFilter(
                query.text(QueryParameter.AUTHORITY_ID),
                query.text(QueryParameter.AREA_ID),
                query.text(QueryParameter.REGISTRATION),
                query.text(QueryParameter.RULE),
                query.parsed(QueryParameter.YEAR, "a year such as 2026", Integer::valueOf));
    }

    Conditions authority() {
        return new Conditions().andIfGiven("authority_id = ?", authorityId);
    }

    Conditions number() {
        return new Conditions()
                .andIfGiven(
                        "registration_key = ?",
                        registration == null ? null : Whereabouts.registrationKey(registration));
    }

    Conditions conditions() {
        return authority()
                .and(number())
                .andIfGiven("area_id = ?", areaId)
                .andIfGiven("rule = ?", rule)
                .andIfGiven("year = ?", year);
    }

    @Override
    public String toString() {
        return "FindingFilter[withheld]";
    }
}
