/** Uploading and deactivating areas. */
@NullMarked
package eu.sdep.command.area;

import org.jspecify.annotations.NullMarked;
