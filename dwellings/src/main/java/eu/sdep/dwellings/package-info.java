/** Decides which numbers and addresses are one dwelling. Pure functions: no Spring, no SQL, no clock. */
@NullMarked
package eu.sdep.dwellings;

import org.jspecify.annotations.NullMarked;
