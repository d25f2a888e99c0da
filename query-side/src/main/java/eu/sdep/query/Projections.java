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
import eu.sdep.query.readmodel.ReadModels;
import eu.sdep.query.statistics.StatisticsProjection;
import java.time.ZoneId;
import java.util.List;

/** The list of all projections, in two lanes that a rebuild runs side by side. */
public final class Projections {
    private Projections() {}

    public static ReadModels readModels(Db db, ZoneId zone) {
        return new ReadModels(
                db,
                List.of(
                        List.of(
                                new FindingErasureProjection(db),
                                new ActivityProjection(db),
                                new FindingProjection(db)),
                        List.of(
                                new PartyProjection(db),
                                new AreaProjection(db),
                                new StatisticsProjection(db, new ModelZone(db, zone)),
                                new HoldProjection(db),
                                new TreeProjection(db))));
    }
}
