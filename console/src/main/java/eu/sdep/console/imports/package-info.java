/** A platform's spreadsheets: the dry run, the mapping, the progress and the refused rows. */
@NullMarked
package eu.sdep.console.imports;

import org.jspecify.annotations.NullMarked;
