package eu.sdep.command.area;

import eu.sdep.command.area.Areas.AreaTerms;
import eu.sdep.command.decision.Command;
import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

sealed interface AreaCommand extends Command {
    String authorityId();

    String areaId();

    @TargetAggregateIdentifier
    default StreamId stream() {
        return StreamId.area(authorityId(), areaId());
    }

    record VersionArea(String authorityId, String areaId, int authorityVersion, AreaContent content, AreaTerms terms)
            implements AreaCommand {
        @Override
        public boolean isOvertakenBy(Event event) {
            return terms.exclusiveId()
                    && event instanceof AreaEvent area
                    && area.areaId().equals(areaId);
        }
    }

    record DeactivateArea(String authorityId, String areaId) implements AreaCommand {}
}
