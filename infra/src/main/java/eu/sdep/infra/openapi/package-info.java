/** The OpenAPI documents and their pages. */
@NullMarked
package eu.sdep.infra.openapi;

import org.jspecify.annotations.NullMarked;
