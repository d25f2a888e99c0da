/** Spreadsheets of stays, imported in the background through the same decisions as the API. */
@NullMarked
package eu.sdep.command.imports;

import org.jspecify.annotations.NullMarked;
