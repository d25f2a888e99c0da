/** An officer's corrections of which stays are one dwelling. */
@NullMarked
package eu.sdep.command.dwelling;

import org.jspecify.annotations.NullMarked;
