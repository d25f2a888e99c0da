/** Checks an export of the whole log. */
@NullMarked
package eu.sdep.verifier.export;

import org.jspecify.annotations.NullMarked;
