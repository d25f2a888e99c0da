/** Routes that belong to neither side: tokens and signs of life. */
@NullMarked
package eu.sdep.infra.system;

import org.jspecify.annotations.NullMarked;
