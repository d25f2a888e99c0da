/** Field validation: from what a client sent to a value that the core can trust. */
@NullMarked
package eu.sdep.api.input;

import org.jspecify.annotations.NullMarked;
