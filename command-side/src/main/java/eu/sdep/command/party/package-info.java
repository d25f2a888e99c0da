/** Enrolling, renaming and deactivating platforms and authorities. */
@NullMarked
package eu.sdep.command.party;

import org.jspecify.annotations.NullMarked;
