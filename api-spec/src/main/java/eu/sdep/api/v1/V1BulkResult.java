package eu.sdep.api.v1;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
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
import org.jspecify.annotations.Nullable;

@Schema(
        name = "BulkResult",
        description = "What became of each item. Those that are OK are stored, whatever became of the others.")
public record V1BulkResult(
        @Field(about = "Items in the request.", min = 1, max = 1000, example = "1")
        int totalReceived,

        @Field(about = "Items that are stored, now or earlier.", min = 0, max = 1000, example = "1")
        int succeeded,

        @Field(about = "Items that were refused.", min = 0, max = 1000, example = "0")
        int failed,

        @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Entry> results) {

    @Schema(name = "BulkItemResult", description = "What became of one item: `activity` when OK, else `errors`.")
    public record Entry(
            @Field(about = "The item's place in the request, from 0.", min = 0, max = 999, example = "0")
            int activityIndex,

            @Field(about = "The id exactly as sent. A generated id shows only inside `activity`.", example = "stay-17")
            @Nullable
            String activityId,

            @Schema(
                    description = "Whether the item is stored.",
                    allowableValues = {"OK", "NOK"},
                    example = "OK")
            String status,

            @JsonInclude(NON_NULL) @Nullable V1Activity activity,
            @JsonInclude(NON_NULL) @Nullable ItemErrors errors) {}

    @Schema(name = "ItemErrors", description = "Why an item was refused.")
    public record ItemErrors(List<ItemError> detail) {
        public static ItemErrors of(List<FieldError> errors) {
            return new ItemErrors(errors.stream()
                    .map(error -> new ItemError(
                            error.message(), error.code(), error.path().isEmpty() ? null : error.path()))
                    .toList());
        }
    }

    @Schema(name = "ItemError", description = "One cause.")
    public record ItemError(
            @Field(about = "The cause in English. Its wording may change.", example = "a value is needed")
            String msg,

            @Field(about = "The cause as a code for programs.", example = "missing")
            String type,

            @Field(about = "The keys that lead from the item to the field, if there is one.") @Nullable
            List<String> loc) {}

    /** {@code outcomes} has one entry for each valid item, in their order. */
    public static V1BulkResult of(List<Item> items, List<Outcome> outcomes) {
        Iterator<Outcome> remaining = outcomes.iterator();
        List<Entry> results = new ArrayList<>(items.size());
        int succeeded = 0;
        for (Item item : items) {
            Entry entry = item instanceof Item.Invalid invalid
                    ? refused(results.size(), item, invalid.errors())
                    : decided(results.size(), item, remaining.next());
            succeeded += entry.activity() == null ? 0 : 1;
            results.add(entry);
        }
        return new V1BulkResult(items.size(), succeeded, items.size() - succeeded, results);
    }

    public int httpStatus() {
        return BulkStatus.of(succeeded, failed);
    }

    private static Entry decided(int index, Item item, Outcome outcome) {
        return outcome instanceof Outcome.Stored stored
                ? new Entry(index, item.sentId(), "OK", V1Activity.of(stored.activity()), null)
                : refused(
                        index,
                        item,
                        List.of(((Outcome.Rejected) outcome).refusal().asError()));
    }

    private static Entry refused(int index, Item item, List<FieldError> errors) {
        return new Entry(index, item.sentId(), "NOK", null, ItemErrors.of(errors));
    }
}
