/** An authority orders, and a platform answers (Art. 6). */
@NullMarked
package eu.sdep.command.order;

import org.jspecify.annotations.NullMarked;
