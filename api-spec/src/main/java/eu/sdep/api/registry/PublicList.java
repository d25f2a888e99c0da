package eu.sdep.api.registry;

import eu.sdep.events.Regulation;
import java.util.Locale;

/** The two lists of areas that Art. 13 has published. */
public enum PublicList {
    REGISTRATION(Regulation.LISTING),
    ACTIVITY(Regulation.ACTIVITY);

    private final Regulation regulation;

    PublicList(Regulation regulation) {
        this.regulation = regulation;
    }

    /** Areas with this regulation are on the list, and those with {@link Regulation#ALL}. */
    public Regulation regulation() {
        return regulation;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    public enum Format {
        JSON,
        GEOJSON;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
