package eu.sdep.query.findings;

import eu.sdep.api.registry.AreaRules;
import eu.sdep.events.Stay;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.findings.DueNumbers.Due;
import eu.sdep.query.findings.FindingRows.Audience;
import eu.sdep.query.findings.FindingRows.Finding;
import eu.sdep.query.readmodel.ModelZone;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Evaluates as many due numbers of one authority as have {@code rows} versions between them. It reads and computes
 * without a lock or a transaction, and takes the read models' lock only to store the result.
 */
record EvaluationTurn(Db db, List<Rule> rules, ModelZone zone, String authorityId, int rows) {
    /** The finding which says that a number has more stays than a turn can hold, and how many were left out. */
    static final String TOO_MANY_STAYS = "too-many-stays";

    /** @param counts whether the version is current and not cancelled */
    private record Version(int place, boolean counts, boolean withheld, ReportedStay stay) {}

    void evaluate(Conditions which) {
        long readAt = db.sql("select position from progress").query(Long.class).single();
        List<Due> due = new DueNumbers(db).next(authorityId, which);
        List<Version> versions = versions(due);
        List<Finding> findings = new ArrayList<>();
        int complete = due.size();
        if (versions.size() > rows) {
            // The number that was cut short waits for the next turn, unless it had this one to itself.
            Version surplus = versions.remove(rows);
            boolean alone = surplus.place() == versions.get(0).place();
            complete = alone ? surplus.place() + 1 : surplus.place();
            if (alone && surplus.counts()) {
                findings.add(
                        tooManyStays(due.get(surplus.place()), versions.get(0).stay()));
            }
        }
        Map<Integer, List<Version>> stays =
                versions.stream().filter(Version::counts).collect(Collectors.groupingBy(Version::place));
        for (int place = 0; place < complete; place++) {
            findings.addAll(check(due.get(place), stays.getOrDefault(place, List.of())));
        }
        store(due.subList(0, complete), findings, readAt);
    }

    private List<Finding> check(Due number, List<Version> stays) {
        List<Version> open = stays.stream().filter(stay -> !stay.withheld()).toList();
        return open.size() == stays.size()
                ? check(number, stays, Audience.ALL)
                : Stream.concat(
                                check(number, stays, Audience.HOLDER).stream(),
                                check(number, open, Audience.OTHERS).stream())
                        .toList();
    }

    private List<Finding> check(Due number, List<Version> stays, Audience audience) {
        List<ReportedStay> byArrival = stays.stream()
                .map(Version::stay)
                .sorted(Comparator.comparing(ReportedStay::checkIn).thenComparingLong(ReportedStay::position))
                .toList();
        return rules.stream()
                .flatMap(rule -> rule.check(byArrival).stream()
                        .map(breach ->
                                new Finding(number.registration(), rule.name(), rules.indexOf(rule), breach, audience)))
                .toList();
    }

    private Finding tooManyStays(Due number, ReportedStay latest) {
        long stays = db.count(
                "activity_version",
                new Conditions()
                        .and("registration_key = ? and authority_id = ?", number.registration(), authorityId)
                        .and("ended_position is null and not cancelled"));
        var breach = new Breach(latest.areaId(), null, Math.toIntExact(Math.max(1, stays - rows)), 0, List.of(latest));
        return new Finding(number.registration(), TOO_MANY_STAYS, rules.size(), breach, Audience.ALL);
    }

    /** A number that got a stay meanwhile is stored and stays due: to discard it would starve a busy number. */
    private void store(List<Due> evaluated, List<Finding> findings, long readAt) {
        db.transact(() -> {
            db.skipFlush();
            db.lock(AdvisoryLock.READ_MODELS);
            var due = new DueNumbers(db);
            Set<Long> valid = new HashSet<>(due.removeUntouched(authorityId, evaluated));
            if (!valid.isEmpty()) {
                new FindingRows(db)
                        .replace(
                                authorityId,
                                valid,
                                findings.stream()
                                        .filter(finding -> valid.contains(finding.registration()))
                                        .toList());
                due.addChangedAfter(readAt);
            }
        });
    }

    /** Versions that no longer count are read too, because their old findings are also work for this turn. */
    private List<Version> versions(List<Due> numbers) {
        ZoneId calendar = zone.get();
        return new ArrayList<>(db.sql("""
                select place - 1 as place, counts, withheld, position, area_id, check_in, check_out, guests, max_nights, max_guests,
                    (select address_key from address where registration_key = due.key and spelling_key = stay.spelling_key)
                from unnest(:numbers::bigint[]) with ordinality as due (key, place)
                cross join lateral (
                    select *, ended_position is null and not cancelled as counts
                    from (select * from activity_version where registration_key = due.key offset 0) versions
                    where authority_id = :authority order by counts desc, position desc limit %1$d) stay
                left join lateral (
                    select max_nights, max_guests from area_rules where authority_id = :authority and area_id = stay.area_id offset 0) rules on true
                order by due.place limit %1$d""".formatted(rows + 1))
                .param("numbers", numbers.stream().mapToLong(Due::registration).toArray())
                .param("authority", authorityId)
                .query((row, index) -> new Version(
                        row.getInt("place"), row.getBoolean("counts"), row.getBoolean("withheld"), stay(row, calendar)))
                .list());
    }

    private static ReportedStay stay(ResultSet row, ZoneId calendar) throws SQLException {
        var stay = new Stay(Db.instant(row, "check_in"), Db.instant(row, "check_out"));
        return new ReportedStay(
                row.getLong("position"),
                row.getString("area_id"),
                new AreaRules(row.getObject("max_nights", Integer.class), row.getObject("max_guests", Integer.class)),
                row.getLong("address_key"),
                stay.checkIn(),
                stay.arrival(calendar),
                stay.departure(calendar),
                row.getInt("guests"));
    }
}
