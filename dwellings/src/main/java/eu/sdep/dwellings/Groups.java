package eu.sdep.dwellings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Things that are joined into groups. The groups, and the things in them, come in the order in which they were added. */
public final class Groups<T> {
    private final Map<T, T> leaders = new LinkedHashMap<>();

    public Groups(Collection<T> things) {
        things.forEach(thing -> leaders.put(thing, thing));
    }

    /** Stands for the thing's whole group. */
    public T leader(T thing) {
        T leader = thing;
        for (T next = requireNonNull(leaders.get(leader));
                !next.equals(leader);
                next = requireNonNull(leaders.get(leader))) {
            leaders.put(leader, requireNonNull(leaders.get(next)));
            leader = next;
        }
        return leader;
    }

    public void join(T one, T other) {
        leaders.put(leader(other), leader(one));
    }

    public Map<T, List<T>> byLeader() {
        return List.copyOf(leaders.keySet()).stream().collect(groupingBy(this::leader, LinkedHashMap::new, toList()));
    }

    public List<List<T>> all() {
        return List.copyOf(byLeader().values());
    }
}
