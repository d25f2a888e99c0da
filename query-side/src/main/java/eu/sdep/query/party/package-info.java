/** Reading platforms and authorities. */
@NullMarked
package eu.sdep.query.party;

import org.jspecify.annotations.NullMarked;
