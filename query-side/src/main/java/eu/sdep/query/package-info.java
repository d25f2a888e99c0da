/** The read side. */
@NullMarked
package eu.sdep.query;

import org.jspecify.annotations.NullMarked;
