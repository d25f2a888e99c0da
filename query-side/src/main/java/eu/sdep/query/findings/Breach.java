package eu.sdep.query.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rule found. Within one rule, the year and the last reported stay must identify it: they form its id. */
record Breach(String areaId, @Nullable Integer year, int value, int limit, List<ReportedStay> evidence) {}
