/** The event log on PostgreSQL: its stored format, its one writer and its readers. */
@NullMarked
package eu.sdep.infra.log;

import org.jspecify.annotations.NullMarked;
