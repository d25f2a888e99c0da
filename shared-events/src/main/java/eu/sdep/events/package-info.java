/** The events and their value types: the vocabulary of the stored log. */
@NullMarked
package eu.sdep.events;

import org.jspecify.annotations.NullMarked;
