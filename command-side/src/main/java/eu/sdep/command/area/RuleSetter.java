package eu.sdep.command.area;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Version;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.command.decision.Statements;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import org.springframework.stereotype.Component;

/** Lets an authority set the limits of its own areas. */
@Component
public final class RuleSetter {
    private final Directory directory;
    private final Statements statements;

    RuleSetter(Directory directory, Statements statements) {
        this.directory = directory;
        this.statements = statements;
    }

    /** Setting the rules that stand stores nothing. */
    public Version set(Caller caller, String authorityId, String areaId, AreaRules rules, Precondition precondition) {
        boolean own = caller.require(Role.AUTHORITY, Role.WRITE).id().equals(authorityId);
        directory.refresh();
        if (!own
                || directory
                        .area(authorityId, areaId)
                        .filter(directory::isCurrent)
                        .isEmpty()) {
            throw Refused.notFound("Area");
        }
        var event = new AreaRulesSet(authorityId, areaId, rules.maxNightsPerYear(), rules.maxGuests());
        return statements.record(caller, event, event::equals, precondition).asVersion();
    }
}
