/** Reading areas. */
@NullMarked
package eu.sdep.query.area;

import org.jspecify.annotations.NullMarked;
