package eu.sdep.app;

import java.util.EnumSet;
import java.util.Set;

/** A half of the entry point. A node runs one or both. */
public enum Side {
    COMMAND,
    QUERY;

    public static Set<Side> both() {
        return EnumSet.allOf(Side.class);
    }
}
