/** Who sent a request, and in which roles. */
@NullMarked
package eu.sdep.infra.caller;

import org.jspecify.annotations.NullMarked;
