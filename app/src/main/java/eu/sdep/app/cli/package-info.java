/** The command line: one class for each command. */
@NullMarked
package eu.sdep.app.cli;

import org.jspecify.annotations.NullMarked;
