/** Refusals, and the error bodies that carry them. */
@NullMarked
package eu.sdep.api.error;

import org.jspecify.annotations.NullMarked;
