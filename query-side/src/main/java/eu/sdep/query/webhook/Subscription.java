package eu.sdep.query.webhook;

import eu.sdep.api.input.WebhookTerms;
import eu.sdep.api.model.ChangeType;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.query.changes.Changes;
import eu.sdep.query.scope.Scope;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A webhook as it is stored.
 *
 * @param version rises with each change by its owner
 * @param roles those of {@link #OWNERS} that the owner's token held at that change
 * @param shortIdsUntil events up to here keep the ids that release 1.0 gave them
 * @param lastCut the newest cut in the log that the receiver need not be told of
 */
record Subscription(
        UUID id,
        int version,
        String clientId,
        Set<Role> roles,
        WebhookTerms terms,
        SigningSecret secret,
        long position,
        int failures,
        long shortIdsUntil,
        long lastCut) {
    static final List<Role> OWNERS = List.of(Role.PLATFORM, Role.AUTHORITY);

    static Subscription read(ResultSet row, int index) throws SQLException {
        return new Subscription(
                row.getObject("id", UUID.class),
                row.getInt("version"),
                row.getString("client_id"),
                texts(row, "roles").stream().map(Role::valueOf).collect(Collectors.toSet()),
                new WebhookTerms(
                        row.getString("url"),
                        texts(row, "types").stream().map(ChangeType::valueOf).toList(),
                        texts(row, "area_ids"),
                        texts(row, "platform_ids"),
                        row.getBoolean("active")),
                new SigningSecret(row.getString("secret")),
                row.getLong("position"),
                row.getInt("failures"),
                row.getLong("short_ids_until"),
                row.getLong("last_cut"));
    }

    Changes.Following following() {
        return new Changes.Following(
                new Scope(roles, () -> clientId), terms.typeNames(), terms.areaIds(), terms.platformIds());
    }

    static boolean isDeactivated(String clientId, Set<Role> roles, Directory directory) {
        directory.refresh();
        return (roles.contains(Role.AUTHORITY) && directory.isDeactivated(PartyKind.AUTHORITY, clientId))
                || (roles.contains(Role.PLATFORM) && directory.isDeactivated(PartyKind.PLATFORM, clientId));
    }

    private static List<String> texts(ResultSet row, String column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }
}
