package eu.sdep.query.findings;

import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.dwellings.Linked;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.StreamKey;
import eu.sdep.query.readmodel.ModelSettings;
import eu.sdep.query.register.RegistrationHistory;
import eu.sdep.query.search.SpellingIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the registers say about the spellings of one evaluation.
 *
 * @param complete whether the authority says that its register has every number
 * @param closed whether the authority is deactivated and had a register, without which the rules would accuse wrongly
 * @param histories of the authority's registrations, by id
 * @param foreign the current registrations of other authorities with the same number, by the key of a stay's spelling
 * @param similar those of the same authority with a similar number, in whichever house, by the same key
 */
record Registers(
        boolean complete,
        boolean closed,
        Map<String, RegistrationHistory> histories,
        Map<Long, List<DwellingSpelling>> foreign,
        Map<Long, List<DwellingSpelling>> similar) {

    private static final String FOREIGN = """
            select * from spelling where number_key = changed.number_key and registration_id is not null
            and distinctive and authority_id <> changed.authority_id offset 0""";

    private static final int MAX_REGISTRATIONS = 50;

    /** Selects the spellings of one authority whose number may be that of the spelling {@code changed}. Two endings never fit. */
    static String similar(String condition) {
        return """
                (select * from spelling where link in (changed.link, changed.other_link) and %1$s offset 0)
                union all (select * from spelling where other_link = changed.link and %1$s offset 0)""".formatted("authority_id = changed.authority_id and " + condition);
    }

    static Registers read(
            Db db,
            ModelSettings.Built settings,
            String authorityId,
            boolean complete,
            List<Neighbourhood> neighbourhoods) {
        List<Neighbourhood.Member> unregistered =
                neighbourhoods.stream().flatMap(Neighbourhood::unregistered).toList();
        Map<Long, List<DwellingSpelling>> foreign =
                current(db, settings, FOREIGN, unregistered.stream().filter(Neighbourhood.Member::distinctive));
        boolean closed = db.sql("""
                select exists (select from registration_version where authority_id = ?)
                and exists (select from event where stream_key = ? and rare_type = 'AuthorityDeactivated')""")
                .params(authorityId, StreamKey.of(StreamId.party(PartyKind.AUTHORITY, authorityId)))
                .query(Boolean.class)
                .single();
        return new Registers(
                complete,
                closed,
                RegistrationHistory.read(db, Neighbourhood.registrationIds(neighbourhoods), settings.zone()),
                foreign,
                current(
                        db,
                        settings,
                        similar("(registration_id is null) = false"),
                        unregistered.stream().filter(member -> complete || foreign.containsKey(member.key()))));
    }

    @Nullable
    RegistrationHistory historyOf(Linked part) {
        return part.registration()
                .map(registered -> histories.get(registered.text().registrationId()))
                .orElse(null);
    }

    List<DwellingSpelling> foreignTo(DwellingSpelling spelling) {
        return foreign.getOrDefault(spelling.key(), List.of());
    }

    List<DwellingSpelling> similarTo(DwellingSpelling spelling) {
        return similar.getOrDefault(spelling.key(), List.of());
    }

    private static Map<Long, List<DwellingSpelling>> current(
            Db db, ModelSettings.Built settings, String candidates, Stream<Neighbourhood.Member> members) {
        Map<Long, List<DwellingSpelling>> found = new HashMap<>();
        db.sql("""
                select wanted, registered.* from unnest(?::bigint[]) wanted
                cross join lateral (select * from spelling where key = wanted offset 0) changed
                cross join lateral (
                    select key, text from (%s) candidate where registration_id is not null and exists (
                        select from registration_version where registration_id = candidate.registration_id
                        and spelling_key = candidate.key and ended_position is null offset 0)
                    order by key limit %d) registered""".formatted(candidates, MAX_REGISTRATIONS))
                .param(members.mapToLong(Neighbourhood.Member::key).toArray())
                .query(row -> {
                    found.computeIfAbsent(row.getLong(1), first -> new ArrayList<>())
                            .add(new DwellingSpelling(
                                    row.getLong(2), SpellingIndex.text(row.getBytes(3)), settings.knowledge()));
                });
        return found;
    }
}
