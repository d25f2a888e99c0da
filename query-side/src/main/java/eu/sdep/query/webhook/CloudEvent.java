package eu.sdep.query.webhook;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.registry.RegistryChange;
import eu.sdep.query.activity.ActivityKind;
import eu.sdep.query.versions.Change;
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
        @Nullable RegistryChange data) {
    private static final String SPEC = "1.0";
    private static final String TYPE_PREFIX = "eu.sdep.";

    /** After a restore, a position is used again for another event. So the id also holds the event's time. */
    static CloudEvent of(Subscription webhook, Change change) {
        RegistryChange notice = ActivityKind.notice(change);
        String id = webhook.id() + "_" + change.position();
        return new CloudEvent(
                SPEC,
                change.position() <= webhook.shortIdsUntil() ? id : id + "_" + micros(change.time()),
                sourceOf(webhook.id()),
                TYPE_PREFIX + change.type(),
                notice.platformId() + "/" + notice.activityId(),
                Timestamps.format(change.time()),
                notice);
    }

    static CloudEvent test(UUID webhook) {
        return new CloudEvent(
                SPEC,
                "test_" + UUID.randomUUID(),
                sourceOf(webhook),
                TYPE_PREFIX + "Test",
                null,
                Timestamps.format(Instant.now().truncatedTo(ChronoUnit.MICROS)),
                null);
    }

    private static long micros(Instant time) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, time);
    }

    private static String sourceOf(UUID webhook) {
        return WebhookRoutes.PATH + "/" + webhook;
    }
}
