/** Reads cases, and knows which dwelling each is about. */
@NullMarked
package eu.sdep.query.cases;

import org.jspecify.annotations.NullMarked;
