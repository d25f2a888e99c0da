package eu.sdep.query.order;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ChangeType;
import eu.sdep.api.registry.RegistryOrder;
import eu.sdep.api.registry.RegistryOrderChange;
import eu.sdep.events.OrderEvent;
import eu.sdep.infra.directory.CaseFiles;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.versions.RecordKind;
import eu.sdep.query.versions.RecordKind.Change;
import eu.sdep.query.versions.StoredVersion;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Its face, which the feed uses, never has the case. */
@Component
public record OrderKind(CaseFiles files) implements RecordKind<StoredVersion, RegistryOrder> {
    @Override
    public String name() {
        return "Order";
    }

    @Override
    public String table() {
        return "order_version";
    }

    @Override
    public Readers readers() {
        return Readers.ORDERS;
    }

    @Override
    public StoredVersion read(StoredVersion stored) {
        return stored;
    }

    @Override
    public Function<StoredVersion, RegistryOrder> face(List<StoredVersion> versions) {
        return version -> files.orders(
                        List.of(version.entry()), null, version.entry().time())
                .get(0);
    }

    @Override
    public Feed<StoredVersion> feed() {
        return new Feed<>(
                ChangeType.of(name()),
                (change, version) -> notice(
                        change, version == null ? null : face(List.of(version)).apply(version)));
    }

    /** @param order null for ids and position only */
    public static RegistryOrderChange notice(Change change, @Nullable RegistryOrder order) {
        var event = (OrderEvent) change.version();
        return new RegistryOrderChange(
                change.position(),
                change.type(),
                Timestamps.format(change.time()),
                event.orderId(),
                event.authorityId(),
                event.platformId(),
                event.status().toString(),
                order);
    }
}
