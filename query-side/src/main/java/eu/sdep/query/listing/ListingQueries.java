package eu.sdep.query.listing;

import eu.sdep.api.common.Count;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.model.ListingVersion;
import eu.sdep.api.v2.V2Listing;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.ListingVersions;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.web.QueryString;
import eu.sdep.query.party.PublicIds;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.readmodel.Window;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The questions about listings. */
@Component
public record ListingQueries(Queries queries, Db db, EventLog log, ListingVersions versions, PublicIds publicIds) {
    public V2Listing.Listed list(Role role, Caller caller, QueryString query) {
        Conditions where = matching(role, caller, query);
        Window window = Window.byOffset(query);
        List<Long> positions = queries.read(now -> db.sql("select position from listing where " + where.sql()
                        + " order by position desc offset ? limit ?")
                .params(where.values())
                .params(window.offset(), window.limit())
                .query((row, index) -> row.getLong(1))
                .list());
        Map<Long, ListingVersion> found = versions.after(
                log.at(positions.stream().mapToLong(Long::longValue).toArray()).values());
        return new V2Listing.Listed(positions.stream()
                .map(found::get)
                .filter(Objects::nonNull)
                .map(V2Listing::of)
                .toList());
    }

    public Count count(Role role, Caller caller, QueryString query) {
        Conditions where = matching(role, caller, query);
        return new Count(queries.read(now -> db.count("listing", where)));
    }

    private Conditions matching(Role role, Caller caller, QueryString query) {
        boolean seesAll = role == Role.LISTING_MONITOR || role == Role.STATISTICS;
        return Scope.as(role, caller)
                .everVisible(Readers.LISTINGS)
                .andIfGiven("created_at >= ?", query.v1Time(QueryParameter.CREATED_FROM))
                .andIfGiven("created_at <= ?", query.v1Time(QueryParameter.CREATED_TO))
                .andIfGiven("area_id = ?", query.v1Id(QueryParameter.AREA_ID))
                .andIfGiven(
                        "platform_id = ?",
                        role == Role.PLATFORM
                                ? null
                                : publicIds.clientId(PartyKind.PLATFORM, query.v1Id(QueryParameter.PLATFORM_ID)))
                .andIfGiven(
                        "authority_id = ?",
                        role == Role.AUTHORITY
                                ? null
                                : publicIds.clientId(PartyKind.AUTHORITY, query.v1Id(QueryParameter.AUTHORITY_ID)))
                .andIfGiven("flags && ?::text[]", seesAll || role == Role.AUTHORITY ? flags(query) : null)
                .andIfGiven(
                        "status = ?",
                        seesAll
                                ? Objects.toString(
                                        query.choice(QueryParameter.LISTING_STATUS, ListingEvent.Phase.class), null)
                                : null);
    }

    private static String @Nullable [] flags(QueryString query) {
        String key = QueryParameter.FLAGS.key();
        String[] codes = Stream.of(query.orEmpty(key).split(","))
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .toArray(String[]::new);
        for (int index = 0; index < codes.length; index++) {
            if (Choices.named(ListingEvent.Flag.class, codes[index]).isEmpty()) {
                throw Refused.query(Choices.refusal(Integer.toString(index), ListingEvent.Flag.class)
                        .under(key));
            }
        }
        return codes.length == 0 ? null : codes;
    }
}
