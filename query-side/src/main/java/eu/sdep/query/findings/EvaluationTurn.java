package eu.sdep.query.findings;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.query.findings.Evaluation.Use;
import eu.sdep.query.readmodel.ModelSettings;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Evaluates as many due neighbourhoods of one authority as have {@code rows} versions of stays between them. It reads one
 * snapshot, computes without a transaction, and takes the read models' lock only to store the result.
 */
final class EvaluationTurn {

    private final Db db;
    private final String authorityId;
    private final int rows;
    private final ModelSettings.Built settings;

    /** @param turn tells whether another turn, or a rebuild, has come between this one's reading and storing */
    record Snapshot(
            String turn,
            long position,
            List<DueSpellings.Due> due,
            List<Neighbourhood> neighbourhoods,
            Map<Long, List<Use>> uses,
            int leftOut,
            Evaluation evaluation) {}

    EvaluationTurn(ModelSettings settings, String authorityId, int rows) {
        this.db = settings.db();
        this.authorityId = authorityId;
        this.rows = rows;
        this.settings = settings.get();
    }

    /** @param which the rows of {@code finding_due} to begin with */
    Snapshot read(Conditions which) {
        db.sql("insert into evaluation_turn values (?) on conflict do nothing")
                .param(authorityId)
                .update();
        return db.inTransaction(() -> {
            db.execute("set transaction isolation level repeatable read");
            String turn = db.sql("select xmin::text from evaluation_turn where authority_id = ?")
                    .param(authorityId)
                    .query(String.class)
                    .optional()
                    .orElse("");
            long position =
                    db.sql("select position from progress").query(Long.class).single();
            var due = new DueSpellings(db);
            List<Long> seeds = due.next(authorityId, which);
            List<Neighbourhood> found = Neighbourhood.around(db, authorityId, seeds, settings.knowledge());

            var versions = new Uses(db, settings.zone());
            List<Use> stays = versions.ofStays(found, rows + 1);
            List<Neighbourhood> taken = found;
            int leftOut = found.stream().anyMatch(Neighbourhood::cutShort) ? 1 : 0;
            if (stays.size() > rows) {
                // The neighbourhood that was cut short waits for the next turn, unless it had this one to itself.
                long surplus = stays.get(rows).spelling();
                taken = found.stream()
                        .takeWhile(each -> !each.keys().contains(surplus))
                        .toList();
                if (taken.isEmpty()) {
                    taken = found.subList(0, 1);
                    stays = versions.ofNewestStays(found.get(0), rows);
                    leftOut = Math.max(leftOut, versions.countCurrentStays(found.get(0)) - rows);
                }
            }
            Map<Long, List<Use>> uses = Stream.concat(stays.stream(), versions.ofRegistrations(taken).stream())
                    .collect(groupingBy(Use::spelling));
            List<Long> keys =
                    taken.stream().flatMap(each -> each.keys().stream()).toList();
            // A spelling that is due and gone has nothing left to evaluate.
            return new Snapshot(
                    turn,
                    position,
                    due.among(authorityId, found.isEmpty() ? seeds : keys),
                    taken,
                    uses,
                    leftOut,
                    evaluation(taken, uses));
        });
    }

    /** A dwelling that got a stay meanwhile is stored and stays due: to discard it would starve a busy one. */
    void store(Snapshot read) {
        Map<Neighbourhood, List<EvaluatedDwelling>> evaluated = new LinkedHashMap<>();
        for (Neighbourhood each : read.neighbourhoods()) {
            List<Use> uses = each.keys().stream()
                    .flatMap(key -> read.uses().getOrDefault(key, List.of()).stream())
                    .toList();
            evaluated.put(each, read.evaluation().of(each, uses, read.leftOut()));
        }
        var findings = new FindingRows(
                db,
                authorityId,
                evaluated.values().stream().flatMap(List::stream).toList());
        db.transact(() -> {
            db.skipFlush();
            db.lock(AdvisoryLock.READ_MODELS);
            if (db.sql(
                                    "update evaluation_turn set authority_id = authority_id where authority_id = ? and xmin::text = ?")
                            .params(authorityId, read.turn())
                            .update()
                    == 0) {
                return;
            }
            // Nothing is stored about a neighbourhood from which a spelling was erased meanwhile.
            Set<Long> gone = db.sql(
                            "select wanted from unnest(?::bigint[]) wanted where not exists (select from spelling where key = wanted offset 0)")
                    .param(Neighbourhood.keys(evaluated.keySet()))
                    .query(Long.class)
                    .set();
            Set<Long> skipped = new HashSet<>();
            evaluated.keySet().stream()
                    .filter(each -> !Collections.disjoint(gone, each.keys()))
                    .forEach(each -> skipped.addAll(each.keys()));
            evaluated
                    .keySet()
                    .removeIf(each -> skipped.contains(each.members().get(0).key()));

            List<EvaluatedDwelling> dwellings =
                    evaluated.values().stream().flatMap(List::stream).toList();
            DwellingRows.remove(db, Neighbourhood.keys(evaluated.keySet()));
            new DwellingRows(db, authorityId, findings).add(dwellings);
            findings.add(dwellings);
            var due = new DueSpellings(db);
            due.removeUntouched(
                    authorityId,
                    read.due().stream()
                            .filter(each -> !skipped.contains(each.spelling()))
                            .toList());
            due.addChangedAfter(read.position());
        });
    }

    /** The log may be ahead of the snapshot's read models. Newer rules make their stays due again, so that does no harm. */
    private Evaluation evaluation(List<Neighbourhood> neighbourhoods, Map<Long, List<Use>> uses) {
        List<Neighbourhood> withStays = neighbourhoods.stream()
                .filter(each -> each.keys().stream()
                        .flatMap(key -> uses.getOrDefault(key, List.of()).stream())
                        .anyMatch(use -> use.stay() != null))
                .toList();
        Set<StreamId> streams = uses.values().stream()
                .flatMap(List::stream)
                .map(Use::stay)
                .filter(Objects::nonNull)
                .map(ReportedStay::areaId)
                .distinct()
                .map(areaId -> StreamId.rules(authorityId, areaId))
                .collect(toCollection(HashSet::new));
        streams.add(StreamId.settings(authorityId));
        Map<String, AreaRulesSet> areas = new HashMap<>();
        boolean complete = false;
        for (EventLog.Latest latest : new EventLog(db).latest(streams).values()) {
            if (latest.entry().event() instanceof AreaRulesSet rules) {
                areas.put(rules.areaId(), rules);
            } else {
                complete = ((AuthoritySettingsSet) latest.entry().event()).registerIsComplete();
            }
        }
        return new Evaluation(Registers.read(db, settings, authorityId, complete, withStays), areas);
    }
}
