/** Signing in and out. */
@NullMarked
package eu.sdep.console.signin;

import org.jspecify.annotations.NullMarked;
