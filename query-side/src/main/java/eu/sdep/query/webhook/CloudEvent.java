package eu.sdep.query.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.RegistryChange;
import eu.sdep.events.OrderEvent;
import eu.sdep.infra.log.LogCuts;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.order.OrderKind;
import eu.sdep.query.versions.RecordKind.Change;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A CloudEvents 1.0 event in its JSON format. It has the same id each time that it is sent. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        @Nullable String subject,
        String time,
        @Nullable Record data) {
    /** @param position the last one that still holds */
    record HistoryChanged(long position) {}

    private CloudEvent(
            UUID webhook, String id, String type, @Nullable String subject, Instant time, @Nullable Record data) {
        this("1.0", id, WebhookRoutes.PATH + "/" + webhook, "eu.sdep." + type, subject, Timestamps.format(time), data);
    }

    /** After a restore, a position is used again for another event. So the id also holds the event's time. */
    static CloudEvent of(Subscription webhook, Change change) {

        String time = change.position() <= webhook.shortIdsUntil() ? "" : "_" + micros(change.time());
        String id = webhook.id() + "_" + change.position() + time;
        if (change.version() instanceof OrderEvent order) {
            return new CloudEvent(
                    webhook.id(), id, change.type(), order.orderId(), change.time(), OrderKind.notice(change, null));
        }
        RegistryChange notice = ActivityKind.notice(change);
        return new CloudEvent(
                webhook.id(),
                id,
                notice.type(),
                notice.platformId() + "/" + notice.activityId(),
                change.time(),
                notice);
    }

    static CloudEvent historyChanged(UUID webhook, LogCuts.Cut cut) {
        String id = webhook + "_history_" + micros(cut.foundAt());
        return new CloudEvent(webhook, id, "HistoryChanged", null, cut.foundAt(), new HistoryChanged(cut.position()));
    }

    static CloudEvent test(UUID webhook) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        return new CloudEvent(webhook, "test_" + UUID.randomUUID(), "Test", null, now, null);
    }

    private static long micros(Instant time) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, time);
    }
}
