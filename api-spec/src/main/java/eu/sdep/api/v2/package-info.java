/** What v2 of the reference implementation adds to v1: listings and their random checks. */
@NullMarked
package eu.sdep.api.v2;

import org.jspecify.annotations.NullMarked;
