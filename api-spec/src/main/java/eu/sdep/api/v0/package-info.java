/** The requests and answers of /api/v0. */
@NullMarked
package eu.sdep.api.v0;

import org.jspecify.annotations.NullMarked;
