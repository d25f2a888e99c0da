/** Keeps the shape of each area file beside the file. */
@NullMarked
package eu.sdep.infra.shapes;

import org.jspecify.annotations.NullMarked;
