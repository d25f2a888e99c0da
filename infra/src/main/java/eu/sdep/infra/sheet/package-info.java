/** Turns the rows of a spreadsheet into activities, and activities into rows. */
@NullMarked
package eu.sdep.infra.sheet;

import org.jspecify.annotations.NullMarked;
