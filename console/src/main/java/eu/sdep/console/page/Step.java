package eu.sdep.console.page;

import eu.sdep.api.registry.Changed;
import eu.sdep.query.versions.RecordHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** One version in a record's timeline. */
public record Step(int version, String time, String actor, List<ChangedField> changes) {
    public static <T> List<Step> of(
            Visit visit, RecordHistory<?, T> history, ToIntFunction<T> number, Function<T, String> time) {
        List<Step> steps = new ArrayList<>();
        T earlier = history.first();
        for (Changed<T> version : history.page().items()) {
            T later = version.record();
            steps.add(new Step(
                    number.applyAsInt(later),
                    visit.language().time(time.apply(later)),
                    version.actor(),
                    ChangedField.of(visit, version.changed(), earlier, later)));
            earlier = later;
        }
        return steps;
    }
}
