/** Submitting and deactivating activities. */
@NullMarked
package eu.sdep.command.activity;

import org.jspecify.annotations.NullMarked;
