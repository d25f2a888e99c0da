package eu.sdep.events;

import org.jspecify.annotations.Nullable;

/** The personal parts of a case. They are stored beside the log and never printed. */
public sealed interface CaseDetails extends Details {
    /** The dwelling as it was shown when the case was opened. */
    record Subject(@Nullable String registration, Address address) implements CaseDetails {
        @Override
        public String toString() {
            return "Subject[withheld]";
        }
    }

    record Handling(@Nullable String assignee, @Nullable String outcome) implements CaseDetails {
        public static final Handling NONE = new Handling(null, null);

        @Override
        public @Nullable String registration() {
            return null;
        }

        @Override
        public String toString() {
            return "Handling[withheld]";
        }
    }
}
