package eu.sdep.api.v2;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Checked;
import eu.sdep.api.input.Field;
import eu.sdep.api.model.ListingVersion;
import eu.sdep.api.v1.V1BulkResult.ItemErrors;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ListingBulkResult",
        description = "What became of each item. Those that are OK are stored, whatever became of the others.")
public record V2BulkResult(
        @Field(about = "Items in the request.", min = 1, max = 1000, example = "1")
        int totalReceived,

        @Field(about = "Items that are stored, now or earlier.", min = 0, max = 1000, example = "1")
        int succeeded,

        @Field(about = "Items that were refused.", min = 0, max = 1000, example = "0")
        int failed,

        @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Entry> results) {

    @Schema(name = "ListingItemResult", description = "What became of one item: `listing` when OK, else `errors`.")
    public record Entry(
            @Field(about = "The item's place in the request, from 0.", min = 0, max = 999, example = "0")
            int listingIndex,

            @Field(about = "The id exactly as sent. A generated id shows only inside `listing`.", example = "loft-4")
            @Nullable
            String listingId,

            @Schema(
                    description = "Whether the item is stored.",
                    allowableValues = {"OK", "NOK"},
                    example = "OK")
            String status,

            @JsonInclude(NON_NULL) @Nullable V2Listing listing,
            @JsonInclude(NON_NULL) @Nullable ItemErrors errors) {}

    /** @param outcomes one for each valid item, in their order */
    public static V2BulkResult of(List<V2Reader.Sent> items, List<Checked<ListingVersion>> outcomes) {
        Iterator<Checked<ListingVersion>> remaining = outcomes.iterator();
        List<Entry> results = new ArrayList<>(items.size());
        for (V2Reader.Sent item : items) {
            Checked<ListingVersion> outcome =
                    item.step().value() == null ? Checked.invalid(item.step().errors()) : remaining.next();
            results.add(
                    outcome.value() == null
                            ? new Entry(results.size(), item.listingId(), "NOK", null, ItemErrors.of(outcome.errors()))
                            : new Entry(results.size(), item.listingId(), "OK", V2Listing.of(outcome.value()), null));
        }
        int succeeded =
                (int) results.stream().filter(entry -> entry.listing() != null).count();
        return new V2BulkResult(items.size(), succeeded, items.size() - succeeded, results);
    }
}
