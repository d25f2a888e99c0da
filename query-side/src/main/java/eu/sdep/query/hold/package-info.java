/** Reading the holds that keep details from erasure. */
@NullMarked
package eu.sdep.query.hold;

import org.jspecify.annotations.NullMarked;
