package eu.sdep.api.v0;

import eu.sdep.api.common.BulkStatus;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Item;
import eu.sdep.api.model.Outcome;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "BulkResult",
        description = "What became of each item. The items that are OK are stored, whatever became of the others.")
public record V0BulkResult(
        @Field(about = "Items in the request.", min = 1, max = 1000, example = "1")
        int totalReceived,

        @Field(about = "Items that were stored.", min = 0, max = 1000, example = "1")
        int succeeded,

        @Field(about = "Items that were refused.", min = 0, max = 1000, example = "0")
        int failed,

        @Field(about = "One entry for each item, in the order of the request.", min = 1, max = ActivityReader.MAX_BATCH)
        List<Entry> results) {

    @Schema(name = "BulkItemResult", description = "What became of one item.")
    public record Entry(
            @Field(about = "The item's place in the request, from 0.", min = 0, max = 999, example = "0")
            int activityIndex,

            @Field(
                    about =
                            "The item's id, also when it was generated. For an item with a wrong field: the text sent, if any.",
                    example = "stay-17")
            @Nullable
            String activityId,

            @Schema(
                    description = "Whether the item was stored.",
                    allowableValues = {"OK", "NOK"},
                    example = "OK")
            String status,

            @Field(
                    about = "Why the item was refused; null when it is OK.",
                    example = "address.postName: a value is needed")
            @Nullable
            String errorMessage) {}

    /** {@code outcomes} has one entry for each valid item, in their order. */
    public static V0BulkResult of(List<Item> items, List<Outcome> outcomes) {
        Iterator<Outcome> remaining = outcomes.iterator();
        List<Entry> results = new ArrayList<>(items.size());
        for (Item item : items) {
            int index = results.size();
            results.add(item instanceof Item.Invalid invalid ? entry(index, invalid) : entry(index, remaining.next()));
        }
        int succeeded =
                (int) outcomes.stream().filter(Outcome.Stored.class::isInstance).count();
        return new V0BulkResult(items.size(), succeeded, items.size() - succeeded, results);
    }

    public int httpStatus() {
        return BulkStatus.of(succeeded, failed);
    }

    private static Entry entry(int index, Item.Invalid item) {
        String message = item.errors().stream().map(FieldError::sentence).collect(Collectors.joining("; "));
        return new Entry(index, item.sentId(), "NOK", message);
    }

    private static Entry entry(int index, Outcome outcome) {
        if (outcome instanceof Outcome.Rejected rejected) {
            return new Entry(
                    index,
                    rejected.activityId(),
                    "NOK",
                    rejected.refusal().asError().sentence());
        }
        return new Entry(index, ((Outcome.Stored) outcome).activity().activityId(), "OK", null);
    }
}
