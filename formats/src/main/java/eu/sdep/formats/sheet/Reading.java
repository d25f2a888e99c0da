package eu.sdep.formats.sheet;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a file: a sheet of a workbook, or a text with one of its possible delimiters.
 *
 * @param sheet the sheet's name; null for text
 * @param rows starts a new pass over the rows each time
 */
public record Reading(@Nullable String sheet, boolean hidden, Supplier<Table> rows) {}
