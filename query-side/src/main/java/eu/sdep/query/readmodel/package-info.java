/** How read models are kept, rebuilt, waited for and paged. */
@NullMarked
package eu.sdep.query.readmodel;

import org.jspecify.annotations.NullMarked;
