/** Reads orders, for both sides and for the feed. */
@NullMarked
package eu.sdep.query.order;

import org.jspecify.annotations.NullMarked;
