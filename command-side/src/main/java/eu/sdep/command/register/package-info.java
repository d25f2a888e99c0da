/** An authority loads its register of numbers, and says how it works. */
@NullMarked
package eu.sdep.command.register;

import org.jspecify.annotations.NullMarked;
