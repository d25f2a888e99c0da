/** Axon's buses, event store and processors on our log. */
@NullMarked
package eu.sdep.infra.axon;

import org.jspecify.annotations.NullMarked;
