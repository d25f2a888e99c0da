package eu.sdep.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The personal part of an order. It is stored beside the log and never printed. */
public record OrderDetails(
        String reasons, List<String> urls, @Nullable String registration) implements Details {
    public OrderDetails {
        urls = List.copyOf(urls);
    }

    @Override
    public String toString() {
        return "OrderDetails[withheld]";
    }
}
