package eu.sdep.query.readmodel;

import eu.sdep.dwellings.Knowledge;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.StartupFailure;
import eu.sdep.infra.settings.Settings;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The settings that decide what the read models hold. The read models keep those that they were built with. */
public record ModelSettings(Db db, Settings configured) {
    /** Reading the words takes a moment, and they hardly ever change. */
    private static final Map<String, Knowledge> KNOWLEDGE = new ConcurrentHashMap<>();

    public record Built(ZoneId zone, String dwellingWords) {
        public Knowledge knowledge() {
            return KNOWLEDGE.computeIfAbsent(dwellingWords, Knowledge::new);
        }
    }

    public Built get() {
        return stored().orElseGet(() -> {
            db.sql("insert into model_settings (zone, dwelling_words) values (?, ?) on conflict do nothing")
                    .params(configured.timeZone().getId(), configured.dwellingWords())
                    .update();
            return stored().orElseThrow();
        });
    }

    public void requireUnchanged() {
        Built built = get();
        if (!built.zone().equals(configured.timeZone())) {
            throw new StartupFailure("SDEP_TIME_ZONE is " + configured.timeZone() + ", but nights were counted in "
                    + built.zone() + "; set it back, or run sdep rebuild with the new zone.");
        }
        if (!built.dwellingWords().equals(configured.dwellingWords())) {
            throw new StartupFailure("SDEP_DWELLING_WORDS gives other words than dwellings were matched with;"
                    + " set it back, or run sdep rebuild with the new words.");
        }
    }

    private Optional<Built> stored() {
        return db.sql("select zone, dwelling_words from model_settings")
                .query((row, index) -> new Built(ZoneId.of(row.getString(1)), row.getString(2)))
                .optional();
    }
}
