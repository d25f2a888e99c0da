package eu.sdep.query;

import eu.sdep.infra.database.Db;
import eu.sdep.query.activity.ActivityProjection;
import eu.sdep.query.area.AreaProjection;
import eu.sdep.query.hold.HoldProjection;
import eu.sdep.query.party.PartyProjection;
import eu.sdep.query.proof.TreeProjection;
import eu.sdep.query.readmodel.ReadModels;
import java.util.List;

/** The list of all projections, in the order in which they see a batch. */
public final class Projections {
    private Projections() {}

    public static ReadModels readModels(Db db) {
        return new ReadModels(
                db,
                List.of(
                        new PartyProjection(db),
                        new AreaProjection(db),
                        new ActivityProjection(db),
                        new HoldProjection(db),
                        new TreeProjection(db)));
    }
}
