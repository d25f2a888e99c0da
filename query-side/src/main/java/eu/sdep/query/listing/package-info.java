/** Reads listings, and says what the register can tell about the pending ones. */
@NullMarked
package eu.sdep.query.listing;

import org.jspecify.annotations.NullMarked;
