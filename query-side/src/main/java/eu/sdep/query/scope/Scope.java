package eu.sdep.query.scope;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Who may see what: the one rule, as SQL conditions on the version tables, for every route, export, feed and page.
 * A caller with several roles sees what any of them allows.
 *
 * @param clientId is asked for only when a role's scope depends on it
 */
public record Scope(Set<Role> roles, Supplier<String> clientId) {
    private static final Conditions ALL = new Conditions();

    /** For the registry, where all of the caller's roles count. */
    public static Scope of(Caller caller) {
        caller.require(Role.READ);
        return new Scope(Arrays.stream(Role.values()).filter(caller::has).collect(Collectors.toSet()), caller::id);
    }

    /** For a route that serves one role. */
    public static Scope as(Role role, Caller caller) {
        caller.require(role, Role.READ);
        if (role == Role.AUTHORITY) {
            caller.id();
        }
        return new Scope(Set.of(role), caller::id);
    }

    /** On {@code activity_version}. An authority sees the versions filed under its areas, and no others. */
    public Conditions activities(long now) {
        return allowing("activities", own().when(Role.AUDITOR, () -> ALL).when(monitors(), () -> current(now)));
    }

    /**
     * On {@code activity_version}: the versions that were visible while they were current. The feed tells of their end, by
     * ids alone, because a reader may hold a copy.
     */
    public Conditions followedActivities() {
        return activityTotals();
    }

    /** On {@code activity_total} and {@code stay_total}, which count current versions. */
    public Conditions activityTotals() {
        return allowing("activities", own().when(monitors() || has(Role.AUDITOR), () -> ALL));
    }

    /** On {@code activity_version}: those of the visible versions whose dwelling details may be seen too. */
    public Conditions dwellings(long now) {
        return own().when(has(Role.AUDITOR) && has(Role.MONITOR), () -> ALL)
                .when(monitors(), () -> current(now))
                .any();
    }

    /** On {@code activity_version}. Searching by a detail would give it away, so it takes the right to see it. */
    public Conditions searchableDwellings(long now) {
        if (!has(Role.PLATFORM) && !has(Role.AUTHORITY) && !monitors()) {
            throw new Refused(
                    Cause.FORBIDDEN, "Access forbidden: none of the token's roles may search by dwelling details");
        }
        return dwellings(now);
    }

    /** On the tables of findings. A finding shows the stays of several platforms, so no platform sees one. */
    public Conditions findings() {
        return allowing(
                "findings",
                new Alternatives()
                        .when(Role.AUTHORITY, () -> is("authority_id = ?"))
                        .when(Role.MONITOR, () -> ALL));
    }

    /** On {@code area_version}. */
    public Conditions areas(long now) {
        return allowing(
                "areas",
                new Alternatives()
                        .when(has(Role.PLATFORM) || has(Role.AUDITOR), () -> ALL)
                        .when(Role.AUTHORITY, () -> is("authority_id = ?"))
                        .when(monitors(), () -> current(now)));
    }

    /** On {@code party_version}. A platform or authority sees itself and those that it deals with. */
    public Conditions parties(long now) {
        return allowing(
                "platforms and authorities",
                new Alternatives()
                        .when(has(Role.AUDITOR) || has(Role.OPERATOR), () -> ALL)
                        .when(monitors(), () -> current(now))
                        .when(
                                Role.PLATFORM,
                                () -> is(
                                        "kind = 'platform' and client_id = ? or kind = 'authority' and client_id in (select authority_id from area_version)"))
                        .when(Role.AUTHORITY, () -> is("kind = 'authority' and client_id = ?"))
                        .when(
                                Role.AUTHORITY,
                                () -> is(
                                        "kind = 'platform' and client_id in (select platform_id from activity_total where authority_id = ?)")));
    }

    /** On {@code hold}. A platform never learns that one of its stays is being investigated. */
    public Conditions holds() {
        return allowing(
                "holds",
                new Alternatives()
                        .when(Role.AUTHORITY, () -> is("authority_id = ?"))
                        .when(Role.AUDITOR, () -> ALL));
    }

    /** For reading the register as it was. Monitors and statistics see only what is current. */
    public Scope ofThePast() {
        if (has(Role.AUDITOR) || !monitors()) {
            return this;
        }
        Set<Role> owners = roles.stream()
                .filter(role -> role == Role.PLATFORM || role == Role.AUTHORITY)
                .collect(Collectors.toSet());
        if (owners.isEmpty()) {
            throw new Refused(
                    Cause.FORBIDDEN, "Access forbidden: this role sees only what is current, so it cannot use asOf");
        }
        return new Scope(owners, clientId);
    }

    /** The whole log and the request log. */
    public void requireAuditor() {
        if (!has(Role.AUDITOR)) {
            throw new Refused(Cause.FORBIDDEN, "Access forbidden: the role " + Role.AUDITOR.claim() + " is required");
        }
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }

    private boolean monitors() {
        return has(Role.MONITOR) || has(Role.STATISTICS);
    }

    private Alternatives own() {
        return new Alternatives()
                .when(Role.PLATFORM, () -> is("platform_id = ?"))
                .when(Role.AUTHORITY, () -> is("authority_id = ?"));
    }

    private Conditions is(String condition) {
        return new Conditions().and(condition, clientId.get());
    }

    private static Conditions current(long now) {
        return new Conditions().and("ended_position is null or ended_position > ?", now);
    }

    private static Conditions allowing(String what, Alternatives alternatives) {
        if (alternatives.allowed.isEmpty()) {
            throw new Refused(Cause.FORBIDDEN, "Access forbidden: none of the token's roles may read " + what);
        }
        return alternatives.any();
    }

    private final class Alternatives {
        private final List<Conditions> allowed = new ArrayList<>();

        Alternatives when(Role role, Supplier<Conditions> rows) {
            return when(has(role), rows);
        }

        Alternatives when(boolean applies, Supplier<Conditions> rows) {
            if (applies) {
                allowed.add(rows.get());
            }
            return this;
        }

        Conditions any() {
            return Conditions.anyOf(allowed);
        }
    }
}
