package eu.sdep.query.findings;

import static java.util.Comparator.comparingLong;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a rule found.
 *
 * @param evidence in order of arrival
 * @param detail fills a gap in the rule's sentence, or else goes before it
 * @param elsewhere for stays that used a registered number at another address, the earliest spelling there; else 0
 */
record Breach(
        Rule rule,
        String areaId,
        @Nullable Integer year,
        int value,
        int limit,
        List<ReportedStay> evidence,
        String detail,
        long elsewhere) {
    static final String AT_ANOTHER_ADDRESS = "At an address where the number is not registered, ";

    /** In the area of its last stay. */
    static Breach of(Rule rule, @Nullable Integer year, int value, int limit, List<ReportedStay> evidence) {
        return new Breach(rule, evidence.get(evidence.size() - 1).areaId(), year, value, limit, evidence, "", 0);
    }

    Breach in(String area) {
        return new Breach(rule, area, year, value, limit, evidence, detail, elsewhere);
    }

    Breach with(String text) {
        return new Breach(rule, areaId, year, value, limit, evidence, text, elsewhere);
    }

    Breach atAnotherAddress(long spelling) {
        return new Breach(rule, areaId, year, value, limit, evidence, AT_ANOTHER_ADDRESS, spelling);
    }

    ReportedStay lastReported() {
        return Collections.max(evidence, comparingLong(ReportedStay::position));
    }
}
