/** What all decisions share. */
@NullMarked
package eu.sdep.command.decision;

import org.jspecify.annotations.NullMarked;
