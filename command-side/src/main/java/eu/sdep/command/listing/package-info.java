/** Listings are submitted, screened and acknowledged (Art. 7). */
@NullMarked
package eu.sdep.command.listing;

import org.jspecify.annotations.NullMarked;
