package eu.sdep.query;

import eu.sdep.infra.database.Db;
import eu.sdep.query.activity.ActivityProjection;
import eu.sdep.query.area.AreaProjection;
import eu.sdep.query.findings.FindingErasureProjection;
import eu.sdep.query.findings.FindingProjection;
import eu.sdep.query.hold.HoldProjection;
import eu.sdep.query.party.PartyProjection;
import eu.sdep.query.proof.TreeProjection;
import eu.sdep.query.readmodel.ModelZone;
import eu.sdep.query.readmodel.Projection;
import eu.sdep.query.readmodel.ReadModelSource;
import eu.sdep.query.register.RegistrationProjection;
import eu.sdep.query.statistics.StatisticsProjection;
import java.time.ZoneId;
import java.util.List;

/** The list of all projections. */
public final class Projections implements ReadModelSource {
    @Override
    public String migrations() {
        return "query-side";
    }

    @Override
    public List<List<Projection>> lanes(Db db, ZoneId zone) {
        return List.of(
                List.of(
                        new FindingErasureProjection(db),
                        new ActivityProjection(db),
                        new RegistrationProjection(db),
                        new FindingProjection(db)),
                List.of(
                        new PartyProjection(db),
                        new AreaProjection(db),
                        new StatisticsProjection(db, new ModelZone(db, zone)),
                        new HoldProjection(db),
                        new TreeProjection(db)));
    }
}
