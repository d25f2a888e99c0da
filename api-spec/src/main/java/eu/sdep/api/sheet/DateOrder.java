package eu.sdep.api.sheet;

import eu.sdep.api.input.Choices;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

public enum DateOrder {
    DMY,
    MDY;

    public static @Nullable DateOrder named(@Nullable String name) {
        return name == null
                ? null
                : Choices.named(DateOrder.class, name.toLowerCase(Locale.ROOT)).orElse(null);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
