/** Writes everything that replay cannot rebuild to one file, and loads such a file into an empty database. */
@NullMarked
package eu.sdep.app.backup;

import org.jspecify.annotations.NullMarked;
