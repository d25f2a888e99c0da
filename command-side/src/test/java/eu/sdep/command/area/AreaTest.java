package eu.sdep.command.area;

import eu.sdep.api.error.Refused;
import eu.sdep.command.area.AreaCommand.DeactivateArea;
import eu.sdep.command.area.AreaCommand.VersionArea;
import eu.sdep.command.area.Areas.AreaTerms;
import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.Digest;
import eu.sdep.events.Regulation;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class AreaTest {
    private static final AreaContent HARBOUR =
            new AreaContent("Harbour", Regulation.ALL, "harbour.zip", Digest.of(new byte[1]));
    private static final AreaVersioned UPLOADED = new AreaVersioned("eastby", "harbour", 1, HARBOUR);
    private static final AreaDeactivated DEACTIVATED = new AreaDeactivated("eastby", "harbour");

    private final AggregateTestFixture<Area> fixture = new AggregateTestFixture<>(Area.class);

    private static VersionArea upload(AreaTerms terms) {
        return new VersionArea("eastby", "harbour", 1, HARBOUR, terms);
    }

    @Test
    void theSameContentStacksAVersionWhereTheFaceSaysSo() {
        fixture.given(UPLOADED).when(upload(AreaTerms.V0)).expectEvents(UPLOADED);
    }

    @Test
    void theSameContentStoresNothingElsewhere() {
        fixture.given(UPLOADED).when(upload(AreaTerms.V1)).expectNoEvents().expectSuccessfulHandlerExecution();
    }

    @Test
    void aDeactivatedAreaDoesNotComeBack() {
        fixture.given(UPLOADED, DEACTIVATED)
                .when(upload(AreaTerms.V0))
                .expectNoEvents()
                .expectException(Refused.class);
    }

    @Test
    void anAreaIsDeactivatedOnce() {
        var deactivate = new DeactivateArea("eastby", "harbour");

        fixture.given(UPLOADED).when(deactivate).expectEvents(DEACTIVATED);
        new AggregateTestFixture<>(Area.class)
                .given(UPLOADED, DEACTIVATED)
                .when(deactivate)
                .expectExceptionMessage("Area not found");
    }
}
