package eu.sdep.infra.settings;

import static eu.sdep.infra.settings.Environment.require;

import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * When dwelling details are erased without anybody asking.
 *
 * @param afterCollection how long after their authority confirmed that it has collected them; empty for never
 */
public record ErasureSettings(Term retention, Optional<Term> afterCollection) {
    /** Borrowed from Art. 12(3), which binds authorities and not the entry point. */
    private static final Term LONGEST = Term.parse("P18M");

    /** From here 18 months are 549 days, so a term is refused only if it is always too long. */
    private static final Instant LONG_MONTHS_END = Instant.parse("2025-01-01T00:00:00Z");

    private static final String EXPECTED = "an ISO 8601 duration of at most 18 months, such as P18M, P30D or PT12H";

    /** An ISO 8601 duration, which may have both calendar and clock parts. */
    public record Term(Period dates, Duration time) {
        static Term parse(String text) {
            String[] parts = text.toUpperCase(Locale.ROOT).split("T", 2);
            Period dates = parts.length == 2 && parts[0].equals("P") ? Period.ZERO : Period.parse(parts[0]);
            Duration time = parts.length == 2 ? Duration.parse("PT" + parts[1]) : Duration.ZERO;
            require(!dates.isNegative() && !time.isNegative());
            return new Term(dates, time);
        }

        public Instant before(Instant now) {
            return now.atOffset(ZoneOffset.UTC).minus(dates).minus(time).toInstant();
        }
    }

    static ErasureSettings from(Environment environment) {
        return new ErasureSettings(
                environment.parsed(
                        "SDEP_RETENTION", LONGEST, EXPECTED + ", and more than zero", text -> positive(allowed(text))),
                Optional.ofNullable(
                        environment.optional("SDEP_ERASE_AFTER_COLLECTION", EXPECTED, ErasureSettings::allowed)));
    }

    /** What was received before this has been kept long enough. */
    public Instant retentionCutoff(Instant now) {
        return Collections.max(List.of(retention.before(now), LONGEST.before(now)));
    }

    /** How often to look for what is due: a tenth of the shortest term, from a second to ten minutes. */
    public Duration interval() {
        Instant latest = Collections.max(List.of(
                retention.before(LONG_MONTHS_END),
                afterCollection.orElse(retention).before(LONG_MONTHS_END)));
        return Duration.ofSeconds(Math.max(
                1, Math.min(600, Duration.between(latest, LONG_MONTHS_END).toSeconds() / 10)));
    }

    private static Term allowed(String text) {
        Term term = Term.parse(text);
        require(term.time().toDays() <= 600 && !term.before(LONG_MONTHS_END).isBefore(LONGEST.before(LONG_MONTHS_END)));
        return term;
    }

    private static Term positive(Term term) {
        require(!term.dates().isZero() || !term.time().isZero());
        return term;
    }
}
