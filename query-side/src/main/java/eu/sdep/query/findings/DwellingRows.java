package eu.sdep.query.findings;

import static java.util.stream.Collectors.joining;

import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the tables of dwellings. Callers hold the read models' lock. */
record DwellingRows(Db db, String authorityId, FindingRows findings) {
    private static final int MAX_SPELLINGS = 100;

    /** Removes all that was evaluated about these spellings, their findings too. */
    static void remove(Db db, Long[] spellings) {
        db.sql("""
                with members as (delete from dwelling_member where spelling_key = any(:keys)),
                     years as (delete from dwelling_year where dwelling_id = any(:keys))
                delete from finding where dwelling_id = any(:keys)""")
                .param("keys", Stream.of(spellings).mapToLong(Long::longValue).toArray())
                .update();
    }

    void add(List<EvaluatedDwelling> dwellings) {
        var members = new CopyRows(5, dwellings.size() * 50);
        var years = new CopyRows(14, dwellings.size() * 300);
        for (EvaluatedDwelling dwelling : dwellings) {
            dwelling.spellings()
                    .forEach(each -> dwelling.audience()
                            .write(members.row()
                                    .bigint(each.key())
                                    .bigint(dwelling.id())
                                    .bool(true)));
            dwelling.former()
                    .forEach(each -> dwelling.audience()
                            .write(members.row()
                                    .bigint(each.key())
                                    .bigint(dwelling.id())
                                    .bool(false)));

            Map<Integer, List<ReportedStay>> withNights = LettingRules.byYearOfNights(dwelling.stays());
            Set<Integer> all = new TreeSet<>(withNights.keySet());
            dwelling.stays().forEach(stay -> all.add(stay.year()));
            dwelling.uncounted().forEach(stay -> all.add(stay.arrival().getYear()));
            int total = 0;
            for (int year : all) {
                int nights = LettingRules.distinctNights(year, withNights.getOrDefault(year, List.of()));
                write(years, dwelling, year, nights);
                total += nights;
            }
            write(years, dwelling, DwellingFilter.ALL_YEARS, total);
        }
        db.copy("dwelling_member (spelling_key, dwelling_id, active, for_holder, for_others)", members);
        db.copy("""
                dwelling_year (dwelling_id, year, nights, stays, findings, placeholder, for_holder, for_others, authority_id,
                               registration_id, area_ids, platform_ids, rules, spellings)""", years);
    }

    private void write(CopyRows rows, EvaluatedDwelling dwelling, int year, int nights) {
        boolean anyYear = year == DwellingFilter.ALL_YEARS;
        List<ReportedStay> stays = dwelling.stays().stream()
                .filter(stay -> anyYear || (stay.arrival().getYear() <= year && year <= stay.year()))
                .toList();
        List<ReportedStay> reported = Stream.concat(
                        stays.stream(),
                        dwelling.uncounted().stream()
                                .filter(stay -> anyYear || stay.arrival().getYear() == year))
                .toList();
        List<Breach> breaches = dwelling.breaches().stream()
                .filter(breach -> anyYear || breach.year() == null || breach.year() == year)
                .filter(breach -> findings.dismissal(dwelling, breach) == null)
                .toList();
        Set<String> numbers = new HashSet<>();
        rows.row()
                .bigint(dwelling.id())
                .integer(year)
                .integer(nights)
                .integer(Bookings.of(stays).once().size())
                .integer(breaches.size())
                .bool(dwelling.placeholder());
        dwelling.audience()
                .write(rows)
                .text(authorityId)
                .text(dwelling.spellings().get(0).text().registrationId())
                .text(list(reported, ReportedStay::areaId))
                .text(list(reported, ReportedStay::platformId))
                .text(list(breaches, breach -> breach.rule().toString()))
                .longs(dwelling.spellings().stream()
                        .filter(each -> numbers.add(each.text().number()))
                        .limit(MAX_SPELLINGS)
                        .mapToLong(DwellingSpelling::key)
                        .toArray());
    }

    private static <T> String list(List<T> items, Function<T, String> text) {
        return items.stream().map(text).distinct().sorted().collect(joining(" "));
    }
}
