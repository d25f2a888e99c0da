/** Which column of a file holds what. */
@NullMarked
package eu.sdep.infra.sheet.layout;

import org.jspecify.annotations.NullMarked;
