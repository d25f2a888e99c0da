package eu.sdep.query.readmodel;

import eu.sdep.infra.database.Db;
import java.util.List;

/** Projections, and the migrations that make their tables. Implementations are listed in {@code META-INF/services}. */
public interface ReadModelSource {
    /** A folder in {@code db/} on the class path. Any change in it makes the server fill all read models anew. */
    String migrations();

    /** A projection may use the tables of those before it in its lane, and no others. A rebuild runs lanes side by side. */
    List<List<Projection>> lanes(Db db, ModelSettings settings);
}
