package eu.sdep.command.imports;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.Item;
import eu.sdep.api.model.Submission;
import eu.sdep.events.Digest;
import eu.sdep.infra.log.StoredJson;
import eu.sdep.infra.sheet.ActivitySheet;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;

/**
 * Finds the rows that a later row of the same file replaces. Storing both would add two versions each time that the file
 * is uploaded.
 */
final class DuplicateRows {
    /** Only for stays that have several rows. */
    private final Map<Long, Long> lastRow = new HashMap<>();

    DuplicateRows(ActivitySheet sheet) {
        LongStream.Builder keys = LongStream.builder();
        LongStream.Builder numbers = LongStream.builder();
        sheet.read(row -> {
            if (row.item() instanceof Item.Valid valid) {
                keys.add(key(valid.submission()));
                numbers.add(row.number());
            }
        });
        long[] inFileOrder = keys.build().toArray();
        long[] sorted = inFileOrder.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                lastRow.put(sorted[i], 0L);
            }
        }
        PrimitiveIterator.OfLong number = numbers.build().iterator();
        for (long key : inFileOrder) {
            lastRow.replace(key, number.nextLong());
        }
    }

    /** The row that counts for this stay. */
    long winner(long row, Submission submission) {
        return lastRow.isEmpty() ? row : lastRow.getOrDefault(key(submission), row);
    }

    /** 64 bits keep a million rows in little memory; two of them collide in one such file in 37 million. */
    private static long key(Submission submission) {
        Object identity = requireNonNullElse(submission.activityId(), submission);
        return ByteBuffer.wrap(Digest.sha256(StoredJson.MAPPER.writeValueAsBytes(identity)))
                .getLong();
    }
}
