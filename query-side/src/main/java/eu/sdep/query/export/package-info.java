/** Checks the stored log, writes it to a file for auditors, and verifies such a file without a database. */
@NullMarked
package eu.sdep.query.export;

import org.jspecify.annotations.NullMarked;
