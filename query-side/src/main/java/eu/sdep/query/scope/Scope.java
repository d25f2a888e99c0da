package eu.sdep.query.scope;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.database.Conditions;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Who may see what: the one rule, as SQL conditions, for every route, export, feed and page. A caller with several
 * roles sees what any of them allows.
 *
 * @param clientId is asked for only when a role's scope depends on it
 */
public record Scope(Set<Role> roles, Supplier<String> clientId) {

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

    /** What an authority sees, for a lookup in a request whose roles are already checked. */
    public static Scope ofAuthority(Caller authority) {
        return new Scope(Set.of(Role.AUTHORITY), authority::id);
    }

    /** The versions that the caller may see. Refuses a caller who may see none of this kind. */
    public Conditions versions(Readers readers, long now) {
        return reaching(requireReader(readers), readers, now);
    }

    /**
     * What the caller may see, or could see while it was current. This is for tables of totals, and for the feed, which
     * reports the end of a version by its ids because a reader may hold a copy.
     */
    public Conditions everVisible(Readers readers) {
        return reaching(requireReader(readers), readers, null);
    }

    /** Those of the visible versions whose details may be seen too. An auditor needs a second role for that. */
    public Conditions details(Readers readers, long now) {
        List<Role> own = readingRoles(readers);
        Predicate<Role> seesDetails = role -> role != Role.AUDITOR || own.contains(Role.MONITOR);
        return reaching(own.stream().filter(seesDetails).toList(), readers, now);
    }

    /** On any table with the column {@code withheld}. Details that only a hold keeps are erased to all but the holder. */
    public Conditions notWithheld() {
        return has(Role.AUTHORITY)
                ? new Conditions().and("not withheld or authority_id = ?", clientId.get())
                : new Conditions().and("not withheld");
    }

    /** On the tables of findings and dwellings, whose rows are made twice where stays are withheld. */
    public Conditions findings() {
        Conditions visible = everVisible(Readers.FINDINGS);
        return has(Role.AUTHORITY)
                ? visible.and("case when authority_id = ? then for_holder else for_others end", clientId.get())
                : visible.and("for_others");
    }

    /** Only the roles that read findings and dwellings. */
    public Scope ofFindings() {
        return new Scope(Set.copyOf(requireReader(Readers.FINDINGS)), clientId);
    }

    /** On {@code activity_version}. Searching by a detail would give it away, so it takes the right to see it. */
    public Conditions searchableDwellings(long now) {
        if (!has(Role.PLATFORM) && !has(Role.AUTHORITY) && !monitors()) {
            throw new Refused(
                    Cause.FORBIDDEN, "Access forbidden: none of the token's roles may search by dwelling details");
        }
        return details(Readers.ACTIVITIES, now).and(notWithheld());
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

    /** Null for a caller that is no authority. */
    public @Nullable String authorityId() {
        return has(Role.AUTHORITY) ? clientId.get() : null;
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }

    private boolean monitors() {
        return has(Role.MONITOR) || has(Role.STATISTICS);
    }

    private List<Role> readingRoles(Readers readers) {
        return roles.stream().filter(readers.byRole()::containsKey).sorted().toList();
    }

    private List<Role> requireReader(Readers readers) {
        List<Role> reading = readingRoles(readers);
        if (reading.isEmpty()) {
            throw new Refused(
                    Cause.FORBIDDEN, "Access forbidden: none of the token's roles may read " + readers.what());
        }
        return reading;
    }

    /** @param now null to ignore that a role sees only what is current */
    private Conditions reaching(List<Role> reading, Readers readers, @Nullable Long now) {
        return Conditions.anyOf(reading.stream()
                .map(role -> requireNonNull(readers.byRole().get(role)))
                .map(reach -> new Conditions()
                        .and(
                                reach.condition(),
                                reach.condition()
                                        .chars()
                                        .filter(character -> character == '?')
                                        .mapToObj(each -> clientId.get())
                                        .toArray())
                        .andIfGiven("ended_position is null or ended_position > ?", reach.onlyCurrent() ? now : null))
                .toList());
    }
}
