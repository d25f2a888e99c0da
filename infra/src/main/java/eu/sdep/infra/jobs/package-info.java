/** Background work that survives a restart and runs on one node at a time, on db-scheduler. */
@NullMarked
package eu.sdep.infra.jobs;

import org.jspecify.annotations.NullMarked;
