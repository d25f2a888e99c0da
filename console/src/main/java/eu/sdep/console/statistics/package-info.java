/** The overview, and the figures behind it. */
@NullMarked
package eu.sdep.console.statistics;

import org.jspecify.annotations.NullMarked;
