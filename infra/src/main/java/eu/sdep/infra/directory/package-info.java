/** Platforms, authorities and areas, kept in memory from the log. */
@NullMarked
package eu.sdep.infra.directory;

import org.jspecify.annotations.NullMarked;
