package eu.sdep.query.scope;

import static eu.sdep.infra.caller.Role.AUDITOR;
import static eu.sdep.infra.caller.Role.AUTHORITY;
import static eu.sdep.infra.caller.Role.MONITOR;
import static eu.sdep.infra.caller.Role.OPERATOR;
import static eu.sdep.infra.caller.Role.PLATFORM;
import static eu.sdep.infra.caller.Role.STATISTICS;

import eu.sdep.infra.caller.Role;
import java.util.Map;

/**
 * Which roles may read a kind of record, and which of its versions. {@link Scope} applies this to a caller.
 *
 * @param what the records, as a refusal names them
 */
public record Readers(String what, Map<Role, Reach> byRole) {
    /** An authority sees the versions filed under its areas, and no others. */
    public static final Readers ACTIVITIES = new Readers(
            "activities",
            Map.of(
                    PLATFORM, Reach.OF_PLATFORM,
                    AUTHORITY, Reach.OF_AUTHORITY,
                    MONITOR, Reach.CURRENT,
                    STATISTICS, Reach.CURRENT,
                    AUDITOR, Reach.ALL));

    public static final Readers AREAS = new Readers(
            "areas",
            Map.of(
                    PLATFORM, Reach.ALL,
                    AUTHORITY, Reach.OF_AUTHORITY,
                    MONITOR, Reach.CURRENT,
                    STATISTICS, Reach.CURRENT,
                    AUDITOR, Reach.ALL));

    /** A platform or authority sees itself and those that it deals with. */
    public static final Readers PARTIES = new Readers(
            "platforms and authorities",
            Map.of(
                    PLATFORM,
                    new Reach("""
                            kind = 'platform' and client_id = ?
                            or kind = 'authority' and client_id in (select authority_id from area_version)""", false),
                    AUTHORITY,
                    new Reach("""
                            kind = 'authority' and client_id = ? or kind = 'platform'
                            and client_id in (select platform_id from activity_total where authority_id = ?)""", false),
                    MONITOR,
                    Reach.CURRENT,
                    STATISTICS,
                    Reach.CURRENT,
                    AUDITOR,
                    Reach.ALL,
                    OPERATOR,
                    Reach.ALL));

    /** A platform never learns that one of its stays is being investigated. */
    public static final Readers HOLDS =
            new Readers("holds", Map.of(AUTHORITY, Reach.OF_AUTHORITY, AUDITOR, Reach.ALL, OPERATOR, Reach.ALL));

    /** A finding shows the stays of several platforms, so no platform sees one. */
    public static final Readers FINDINGS =
            new Readers("findings and dwellings", Map.of(AUTHORITY, Reach.OF_AUTHORITY, MONITOR, Reach.ALL));

    public static final Readers REGISTRATIONS =
            new Readers("registrations", Map.of(AUTHORITY, Reach.OF_AUTHORITY, MONITOR, Reach.CURRENT));

    /** Each role sees the listings at the step that is its own. */
    public static final Readers LISTINGS = new Readers(
            "listings",
            Map.of(
                    PLATFORM,
                    new Reach("platform_id = ? and status = 'flagged'", false),
                    Role.SCREENER,
                    new Reach("status = 'pending'", false),
                    AUTHORITY,
                    new Reach("authority_id = ? and status = 'acknowledged'", false),
                    Role.LISTING_MONITOR,
                    Reach.ALL,
                    STATISTICS,
                    Reach.ALL));

    public static final Readers CASES = new Readers("cases", Map.of(AUTHORITY, Reach.OF_AUTHORITY));

    public static final Readers ORDERS = new Readers(
            "orders", Map.of(AUTHORITY, Reach.OF_AUTHORITY, PLATFORM, Reach.OF_PLATFORM, MONITOR, Reach.ALL));

    /** @param condition SQL on the kind's table, in which each {@code ?} is the caller's client id */
    public record Reach(String condition, boolean onlyCurrent) {
        public static final Reach ALL = new Reach("true", false);
        public static final Reach CURRENT = new Reach("true", true);
        public static final Reach OF_PLATFORM = new Reach("platform_id = ?", false);
        public static final Reach OF_AUTHORITY = new Reach("authority_id = ?", false);
    }
}
