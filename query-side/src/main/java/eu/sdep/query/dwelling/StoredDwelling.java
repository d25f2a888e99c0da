package eu.sdep.query.dwelling;

import eu.sdep.api.common.FullAddress;
import eu.sdep.api.registry.RegistryDwelling;
import eu.sdep.dwellings.DwellingSpelling;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import eu.sdep.query.findings.Id;
import eu.sdep.query.search.SpellingIndex;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A row of {@code dwelling_year}. Its number and address are in the table of spellings, where erasure reaches them. */
record StoredDwelling(
        long id,
        String authorityId,
        @Nullable String registrationId,
        boolean placeholder,
        List<Long> spellings,
        Lettings lettings,
        @Nullable String caseId) {
    record Lettings(
            List<String> areaIds, List<String> platformIds, int nights, int stays, int findings, List<String> rules) {}

    /** @param idle leaves the figures out */
    static StoredDwelling of(ResultSet row, boolean idle, @Nullable String caseId) throws SQLException {
        return new StoredDwelling(
                row.getLong("dwelling_id"),
                row.getString("authority_id"),
                row.getString("registration_id"),
                row.getBoolean("placeholder"),
                LongStream.of(CopyRows.longsIn(row.getBytes("spellings")))
                        .boxed()
                        .toList(),
                idle
                        ? new Lettings(List.of(), List.of(), 0, 0, 0, List.of())
                        : new Lettings(
                                list(row, "area_ids"),
                                list(row, "platform_ids"),
                                row.getInt("nights"),
                                row.getInt("stays"),
                                row.getInt("findings"),
                                list(row, "rules")),
                caseId);
    }

    static Map<Long, DwellingSpelling.Text> texts(Db db, long[] spellings) {
        Map<Long, DwellingSpelling.Text> texts = new HashMap<>();
        db.sql("select key, text from spelling where key = any(?)")
                .param(spellings)
                .query(row -> {
                    texts.put(row.getLong(1), SpellingIndex.text(row.getBytes(2)));
                });
        return texts;
    }

    /** Empty if an erasure took all its details while the query ran. */
    Optional<RegistryDwelling> shown(Map<Long, DwellingSpelling.Text> texts) {
        List<DwellingSpelling.Text> written =
                spellings.stream().map(texts::get).filter(Objects::nonNull).toList();
        return written.stream()
                .findFirst()
                .map(first -> new RegistryDwelling(
                        Id.DWELLING.of(id),
                        placeholder ? null : first.number(),
                        written.stream().map(DwellingSpelling.Text::number).toList(),
                        FullAddress.of(first.address()),
                        registrationId,
                        authorityId,
                        lettings.areaIds(),
                        lettings.platformIds(),
                        lettings.nights(),
                        lettings.stays(),
                        lettings.findings(),
                        lettings.rules(),
                        caseId));
    }

    private static List<String> list(ResultSet row, String column) throws SQLException {
        String items = row.getString(column);
        return items.isEmpty() ? List.of() : List.of(items.split(" "));
    }
}
