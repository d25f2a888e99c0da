package eu.sdep.infra.log;

import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Event;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The stored name and revision of an event. A change to an event's fields takes a new revision, and the old one must
 * stay readable.
 *
 * @param governs whether decisions about other streams depend on it, so that {@link AppendTerms#brokenBy} must see it
 */
public record EventType(String name, int revision, Class<? extends Event> javaType, boolean governs) {
    /** Names event types. Implementations are listed in {@code META-INF/services}. */
    public interface Source {
        List<EventType> types();
    }

    public static final List<EventType> ALL =
            ServiceLoader.load(Source.class, EventType.class.getClassLoader()).stream()
                    .flatMap(source -> source.get().types().stream())
                    .toList();

    public static EventType of(Event event) {
        for (EventType type : ALL) {
            if (type.javaType == event.getClass()) {
                return type;
            }
        }
        throw new IllegalArgumentException(event.getClass() + " has no stored name");
    }

    /** As the column {@code rare_type} has it. */
    public @Nullable String rareName() {
        return javaType == ActivitySubmitted.class ? null : name;
    }

    static EventType named(String name, int revision) {
        for (EventType type : ALL) {
            if (type.revision == revision && type.name.equals(name)) {
                return type;
            }
        }
        throw new IllegalArgumentException("This release cannot read revision " + revision + " of " + name);
    }
}
