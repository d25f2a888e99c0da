package eu.sdep.command.area;

import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.events.Event;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.events.StreamId;
import org.jspecify.annotations.Nullable;

/** Setting the rules that stand stores nothing. */
record SetRules(AreaRulesSet rules) implements StreamCommand {
    @Override
    public StreamId stream() {
        return rules.stream();
    }

    @Override
    public Decision decide(@Nullable Event last) {
        return Decision.storeUnlessSame(rules, last);
    }
}
