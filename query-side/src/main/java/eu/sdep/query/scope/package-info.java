/** Who may see what. */
@NullMarked
package eu.sdep.query.scope;

import org.jspecify.annotations.NullMarked;
