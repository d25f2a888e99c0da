package eu.sdep.query.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rule found. No two breaches of one rule have both the same year and the same last reported stay. */
record Breach(String areaId, @Nullable Integer year, int value, int limit, List<Letting> evidence) {}
