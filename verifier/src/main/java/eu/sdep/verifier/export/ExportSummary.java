package eu.sdep.verifier.export;

import eu.sdep.verifier.Checkpoint;
import eu.sdep.verifier.TextForms;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a verified export holds.
 *
 * @param first the time of the first event; null, like {@code last}, if there is none
 * @param erased how many activity versions have lost their dwelling details
 * @param erasedOthers how many versions of other kinds of record have lost their details
 */
public record ExportSummary(
        Checkpoint checkpoint,
        @Nullable Instant first,
        @Nullable Instant last,
        Map<String, Long> eventsByType,
        Tally platforms,
        Tally authorities,
        Tally areas,
        Tally activities,
        long erased,
        long erasedOthers) {

    public record Tally(long current, long deactivated) {
        String line(String name) {
            return name + ": " + current + " current, " + deactivated + " deactivated";
        }
    }

    /** For a person. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Log: " + checkpoint.origin());
        lines.add("Root: " + checkpoint.root().base64());
        lines.add("Events: " + checkpoint.size() + (first == null ? "" : ", from " + first + " to " + last));
        eventsByType.forEach((type, count) -> {
            if (count > 0) {
                lines.add("  " + TextForms.printable(type) + ": " + count);
            }
        });
        lines.add(platforms.line("Platforms"));
        lines.add(authorities.line("Authorities"));
        lines.add(areas.line("Areas"));
        lines.add(activities.line("Activities"));
        lines.add("Activity versions whose dwelling details were erased: " + erased);
        if (erasedOthers > 0) {
            lines.add("Versions of other records whose details were erased: " + erasedOthers);
        }
        return lines;
    }
}
