/** Counts what this node does, for Prometheus. */
@NullMarked
package eu.sdep.infra.metrics;

import org.jspecify.annotations.NullMarked;
