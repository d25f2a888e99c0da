/** The PostgreSQL database: embedded in the data folder, or run by the operator. */
@NullMarked
package eu.sdep.infra.database;

import org.jspecify.annotations.NullMarked;
