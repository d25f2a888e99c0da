/** Finding, reading, reporting and correcting stays. */
@NullMarked
package eu.sdep.console.stay;

import org.jspecify.annotations.NullMarked;
