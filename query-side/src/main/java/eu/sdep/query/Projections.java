package eu.sdep.query;

import eu.sdep.infra.database.Db;
import eu.sdep.query.activity.ActivityProjection;
import eu.sdep.query.area.AreaProjection;
import eu.sdep.query.cases.CaseProjection;
import eu.sdep.query.findings.EnforcementProjection;
import eu.sdep.query.findings.FindingErasureProjection;
import eu.sdep.query.findings.FindingProjection;
import eu.sdep.query.hold.HoldProjection;
import eu.sdep.query.listing.ListingProjection;
import eu.sdep.query.order.OrderProjection;
import eu.sdep.query.party.PartyProjection;
import eu.sdep.query.proof.TreeProjection;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.readmodel.ReadModelSource;
import eu.sdep.query.register.RegistrationProjection;
import eu.sdep.query.statistics.StatisticsProjection;
import java.util.List;

/** The list of all projections. */
public final class Projections implements ReadModelSource {
    @Override
    public String migrations() {
        return "query-side";
    }

    @Override
    public List<List<Projection>> lanes(Db db, ModelSettings settings) {
        return List.of(
                List.of(
                        new FindingErasureProjection(db),
                        new ActivityProjection(db, settings),
                        new RegistrationProjection(db, settings),
                        new FindingProjection(db),
                        new EnforcementProjection(db)),
                List.of(
                        new PartyProjection(db),
                        new AreaProjection(db),
                        new StatisticsProjection(db, settings),
                        new HoldProjection(db),
                        new ListingProjection(db),
                        new CaseProjection(db),
                        new OrderProjection(db),
                        new TreeProjection(db)));
    }
}
