/** Values as people type them in cells, in the languages of the EU. */
@NullMarked
package eu.sdep.infra.sheet.typed;

import org.jspecify.annotations.NullMarked;
