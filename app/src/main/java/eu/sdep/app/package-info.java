/** The wiring of the server and of the commands. */
@NullMarked
package eu.sdep.app;

import org.jspecify.annotations.NullMarked;
