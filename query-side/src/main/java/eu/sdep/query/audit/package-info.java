/** What auditors replay. */
@NullMarked
package eu.sdep.query.audit;

import org.jspecify.annotations.NullMarked;
