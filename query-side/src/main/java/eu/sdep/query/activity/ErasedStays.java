package eu.sdep.query.activity;

import eu.sdep.events.Stay;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the current stays that took place and have lost their details. No dwelling can count them. */
public final class ErasedStays {
    private static final int MONTHS = 12;

    private record Bucket(String authorityId, String areaId, int firstYear, int lastMonth, boolean withheld) {}

    private final Map<Bucket, Long> changes = new HashMap<>();
    private final ModelSettings settings;
    private @Nullable ZoneId zone;

    ErasedStays(ModelSettings settings) {
        this.settings = settings;
    }

    /** @param where on the columns {@code authority_id} and {@code area_id}, and from {@link #inYear} or {@link #endingIn} */
    public static long count(Db db, Scope scope, Conditions where) {
        Conditions all = scope.everVisible(Readers.ACTIVITIES).and(where);
        Conditions seen = scope.notWithheld();
        all.and("not withheld or not (" + seen.sql() + ")", seen.values().toArray());
        return db.sql("select coalesce(sum(stays), 0) from erased_total where " + all.sql())
                .params(all.values())
                .query(Long.class)
                .single();
    }

    /** @param year null for any */
    public static Conditions inYear(@Nullable Integer year) {
        return new Conditions().andIfGiven("? between first_year and last_month / " + MONTHS, year);
    }

    public static Conditions endingIn(YearMonth month) {
        return new Conditions().and("last_month = ?", number(month));
    }

    /** @param row of {@code activity_version} */
    void change(ResultSet row, long change) throws SQLException {
        boolean withheld = row.getBoolean("withheld");
        if ((withheld || row.getBoolean("erased")) && !row.getBoolean("cancelled") && !row.getBoolean("implausible")) {
            zone = zone == null ? settings.get().zone() : zone;
            var stay = new Stay(Db.instant(row, "check_in"), Db.instant(row, "check_out"));
            changes.merge(
                    new Bucket(
                            row.getString("authority_id"),
                            row.getString("area_id"),
                            stay.arrival(zone).getYear(),
                            number(YearMonth.from(stay.departure(zone))),
                            withheld),
                    change,
                    Long::sum);
        }
    }

    void store() {
        if (changes.isEmpty()) {
            return;
        }
        Set<Bucket> buckets = changes.keySet();
        settings.db()
                .sql("""
                insert into erased_total as known (authority_id, area_id, first_year, last_month, withheld, stays)
                select * from unnest(?::text[], ?::text[], ?::integer[], ?::integer[], ?::boolean[], ?::bigint[])
                on conflict (authority_id, area_id, last_month, first_year, withheld) do update set stays = known.stays + excluded.stays""")
                .param(buckets.stream().map(Bucket::authorityId).toArray(String[]::new))
                .param(buckets.stream().map(Bucket::areaId).toArray(String[]::new))
                .param(buckets.stream().mapToInt(Bucket::firstYear).toArray())
                .param(buckets.stream().mapToInt(Bucket::lastMonth).toArray())
                .param(buckets.stream().map(Bucket::withheld).toArray(Boolean[]::new))
                .param(changes.values().toArray(Long[]::new))
                .update();
    }

    private static int number(YearMonth month) {
        return month.getYear() * MONTHS + month.getMonthValue() - 1;
    }
}
