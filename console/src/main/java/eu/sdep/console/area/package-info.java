/** Areas on a map, their versions and rules, and the public lists. */
@NullMarked
package eu.sdep.console.area;

import org.jspecify.annotations.NullMarked;
