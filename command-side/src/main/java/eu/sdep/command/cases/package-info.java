/** An authority opens, notes and closes cases, and dismisses findings. */
@NullMarked
package eu.sdep.command.cases;

import org.jspecify.annotations.NullMarked;
