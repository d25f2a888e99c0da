/** Reading activities. */
@NullMarked
package eu.sdep.query.activity;

import org.jspecify.annotations.NullMarked;
