package eu.sdep.command.area;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Resend;
import eu.sdep.events.AreaContent;
import eu.sdep.events.StreamId;
import eu.sdep.infra.axon.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Each answers with the last version that the area has afterwards. */
sealed interface AreaCommand extends Command<Integer> {
    String authorityId();

    String areaId();

    @TargetAggregateIdentifier
    default String stream() {
        return StreamId.area(authorityId(), areaId()).value();
    }

    record VersionArea(
            String authorityId,
            String areaId,
            int authorityVersion,
            AreaContent content,
            Resend resend,
            Precondition precondition)
            implements AreaCommand {}

    record DeactivateArea(String authorityId, String areaId, Precondition precondition) implements AreaCommand {}
}
