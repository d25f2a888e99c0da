/** Routes that belong to neither side: tokens, signs of life and metrics. */
@NullMarked
package eu.sdep.infra.system;

import org.jspecify.annotations.NullMarked;
