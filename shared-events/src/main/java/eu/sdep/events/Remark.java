package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/**
 * What somebody wrote about a dwelling: a note, a reason or an answer. It is stored beside the log and never printed.
 *
 * @param registration null where an earlier event of the stream has it
 */
public record Remark(String text, @Nullable String registration) implements Details {
    @Override
    public String toString() {
        return "Remark[withheld]";
    }
}
