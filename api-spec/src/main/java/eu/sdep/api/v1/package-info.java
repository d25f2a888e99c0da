/** The wire of the EU-harmonised v1 API. */
@NullMarked
package eu.sdep.api.v1;

import org.jspecify.annotations.NullMarked;
