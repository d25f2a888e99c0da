/** Stays, nights and guests, counted from the log alone so that they outlive erasure. */
@NullMarked
package eu.sdep.query.statistics;

import org.jspecify.annotations.NullMarked;
