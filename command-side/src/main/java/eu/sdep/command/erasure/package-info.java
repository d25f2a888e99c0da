/** Erasing dwelling details, and how authorities hasten or hold that. */
@NullMarked
package eu.sdep.command.erasure;

import org.jspecify.annotations.NullMarked;
