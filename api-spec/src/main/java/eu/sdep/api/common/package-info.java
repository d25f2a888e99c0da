/** What more than one face sends. */
@NullMarked
package eu.sdep.api.common;

import org.jspecify.annotations.NullMarked;
