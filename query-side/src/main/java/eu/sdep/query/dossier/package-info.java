/** A case's evidence as one signed ZIP file. */
@NullMarked
package eu.sdep.query.dossier;

import org.jspecify.annotations.NullMarked;
