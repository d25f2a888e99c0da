/** The clients of the built-in issuer. */
@NullMarked
package eu.sdep.infra.client;

import org.jspecify.annotations.NullMarked;
