/** The log and the request log, as auditors browse them. */
@NullMarked
package eu.sdep.query.audit;

import org.jspecify.annotations.NullMarked;
