/** Shares the server fairly: rates, and room for large bodies. */
@NullMarked
package eu.sdep.infra.limits;

import org.jspecify.annotations.NullMarked;
