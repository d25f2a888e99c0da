package eu.sdep.query.readmodel;

import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.StartupFailure;
import java.time.ZoneId;
import java.util.Optional;

/** The time zone in which the read models count nights and months. They keep the one that they were built with. */
public record ModelZone(Db db, ZoneId configured) {
    public ZoneId get() {
        return stored().orElseGet(() -> {
            db.sql("insert into model_zone (zone) values (?) on conflict do nothing")
                    .param(configured.getId())
                    .update();
            return stored().orElseThrow();
        });
    }

    public void requireUnchanged() {
        ZoneId built = get();
        if (!built.equals(configured)) {
            throw new StartupFailure("SDEP_TIME_ZONE is " + configured + ", but nights were counted in " + built
                    + "; set it back, or run sdep rebuild with the new zone.");
        }
    }

    private Optional<ZoneId> stored() {
        return db.sql("select zone from model_zone")
                .query((row, index) -> ZoneId.of(row.getString(1)))
                .optional();
    }
}
