/** Issuing and checking access tokens. */
@NullMarked
package eu.sdep.infra.token;

import org.jspecify.annotations.NullMarked;
