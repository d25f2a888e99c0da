/** Findings, and a dwelling's year. */
@NullMarked
package eu.sdep.console.finding;

import org.jspecify.annotations.NullMarked;
