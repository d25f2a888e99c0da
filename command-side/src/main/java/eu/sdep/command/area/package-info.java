/** Uploading, restoring and deactivating areas, and setting their rules. */
@NullMarked
package eu.sdep.command.area;

import org.jspecify.annotations.NullMarked;
