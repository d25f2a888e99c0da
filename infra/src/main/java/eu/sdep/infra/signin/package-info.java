/** Who is signed in to the console, kept in the database so that any node knows. */
@NullMarked
package eu.sdep.infra.signin;

import org.jspecify.annotations.NullMarked;
