/** Dwellings as they are read: in a list, one by one, and in the monthly file. */
@NullMarked
package eu.sdep.query.dwelling;

import org.jspecify.annotations.NullMarked;
