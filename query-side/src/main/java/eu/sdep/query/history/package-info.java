/** The past: the register at a moment, and what changed in each version. */
@NullMarked
package eu.sdep.query.history;

import org.jspecify.annotations.NullMarked;
