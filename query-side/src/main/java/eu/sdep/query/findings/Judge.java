package eu.sdep.query.findings;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.registry.AreaRules;
import eu.sdep.events.Stay;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.settings.Settings;
import eu.sdep.query.readmodel.ModelZone;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Brings the findings of the numbers that are due up to date: for a query that needs them, and whenever the log is quiet. */
@Component
final class Judge {
    static final int MAX_EVIDENCE = 1000;

    /** Only a placeholder has more, and judging holds the projections up. */
    private static final int MAX_STAYS_OF_A_NUMBER = 5000;

    private static final int NUMBERS_AT_A_TIME = 1000;
    private static final int QUIET_EVENTS_A_SECOND = 500;
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration TURN = Duration.ofSeconds(1);

    /** The bits of an id after the position of the last reported stay: the rule's number, then the year. */
    private static final int RULE_BITS = 4;

    private static final int YEAR_BITS = 14;

    private final Db db;
    private final EventLog log;
    private final List<Rule> rules;
    private final ModelZone zone;
    private long lastHead;

    Judge(Db db, EventLog log, List<Rule> rules, Settings settings) {
        this.db = db;
        this.log = log;
        this.rules = rules.stream().sorted(Comparator.comparing(Rule::name)).toList();
        this.zone = new ModelZone(db, settings.timeZone());
    }

    List<String> ruleNames() {
        return rules.stream().map(Rule::name).toList();
    }

    /** Returns when these numbers' findings reflect the log up to {@code now}. What was judged before a refusal is kept. */
    void settle(Conditions numbers, long now) {
        if (!judgeFor(PATIENCE, new Conditions().and(numbers).and("since <= ?", now))) {
            throw new Refused(Cause.UNAVAILABLE, "The findings are catching up with many new stays; try again shortly");
        }
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void useQuietTime() {
        try {
            long head = log.head();
            boolean quiet = head - lastHead < QUIET_EVENTS_A_SECOND;
            lastHead = head;
            if (quiet) {
                judgeFor(TURN, new Conditions());
            }
        } catch (DataAccessException | TransactionException away) {
            // The numbers stay due, and the next query reports what is wrong.
        }
    }

    private boolean judgeFor(Duration time, Conditions which) {
        long deadline = System.nanoTime() + time.toNanos();
        while (!due(which, 1).isEmpty()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            db.transact(() -> {
                db.skipFlush();
                db.lock(AdvisoryLock.READ_MODELS);
                judge(due(which, NUMBERS_AT_A_TIME));
            });
        }
        return true;
    }

    private List<DueNumbers.Key> due(Conditions which, int limit) {
        return db.sql("select authority_id, registration_key from finding_due where " + which.sql()
                        + " order by 1, 2 limit " + limit)
                .params(which.values())
                .query((row, index) -> new DueNumbers.Key(row.getString(1), row.getLong(2)))
                .list();
    }

    private void judge(List<DueNumbers.Key> numbers) {
        new DueNumbers(db).clear(numbers);
        var findings = new CopyRows(10, numbers.size() * 50);
        lettings(numbers).forEach((number, lettings) -> {
            for (Rule rule : rules) {
                for (Breach breach : rule.check(lettings)) {
                    long last = breach.evidence().stream()
                            .mapToLong(Letting::position)
                            .max()
                            .orElseThrow();
                    add(
                            findings,
                            (((last << RULE_BITS) + rules.indexOf(rule)) << YEAR_BITS)
                                    + requireNonNullElse(breach.year(), 0),
                            number,
                            rule,
                            breach);
                }
            }
        });
        db.copy(
                "finding (id, authority_id, registration_key, rule, area_id, year, value, most, stays, evidence)",
                findings);
        new DueNumbers(db).recount(numbers);
    }

    private static void add(CopyRows findings, long id, DueNumbers.Key number, Rule rule, Breach breach) {
        long[] evidence = breach.evidence().stream()
                .limit(MAX_EVIDENCE)
                .mapToLong(Letting::position)
                .toArray();
        ByteBuffer positions = ByteBuffer.allocate(evidence.length * Long.BYTES);
        positions.asLongBuffer().put(evidence);
        findings.row()
                .bigint(id)
                .text(number.authorityId())
                .bigint(number.registration())
                .text(rule.name())
                .text(breach.areaId());
        (breach.year() == null ? findings.absent() : findings.integer(breach.year()))
                .integer(breach.value())
                .integer(breach.limit())
                .integer(breach.evidence().size())
                .bytes(positions.array());
    }

    private Map<DueNumbers.Key, List<Letting>> lettings(List<DueNumbers.Key> numbers) {
        ZoneId calendar = zone.get();
        Map<DueNumbers.Key, List<Letting>> found = new HashMap<>();
        DueNumbers.bind(db.sql("""
                select due.place, position, stay.area_id, max_nights, max_guests, check_in, check_out, guests,
                    (select address_key from address where registration_key = due.registration and spelling_key = stay.spelling_key)
                from unnest(?::text[], ?::bigint[]) with ordinality as due (authority_id, registration, place)
                cross join lateral (
                    select * from (select * from activity_version where registration_key = due.registration offset 0) versions
                    where authority_id = due.authority_id and ended_position is null and not cancelled limit %d) stay
                left join area_rules rules on rules.authority_id = stay.authority_id and rules.area_id = stay.area_id
                order by check_in, position""".formatted(MAX_STAYS_OF_A_NUMBER)), numbers).query(row -> {
            var stay = new Stay(Db.instant(row, "check_in"), Db.instant(row, "check_out"));
            found.computeIfAbsent(numbers.get(row.getInt("place") - 1), first -> new ArrayList<>())
                    .add(new Letting(
                            row.getLong("position"),
                            row.getString("area_id"),
                            new AreaRules(
                                    row.getObject("max_nights", Integer.class),
                                    row.getObject("max_guests", Integer.class)),
                            row.getLong("address_key"),
                            stay.arrival(calendar),
                            stay.departure(calendar),
                            row.getInt("guests")));
        });
        return found;
    }
}
