/** The registers of the authorities, as they are read. */
@NullMarked
package eu.sdep.query.register;

import org.jspecify.annotations.NullMarked;
