/** Finds activities by registration number and address, through keys and words that erasure removes. */
@NullMarked
package eu.sdep.query.search;

import org.jspecify.annotations.NullMarked;
