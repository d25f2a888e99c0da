package eu.sdep.api.sheet;

import org.jspecify.annotations.Nullable;

/** @param column null for a column that is not read */
public record Heading(String text, @Nullable Column column) {}
