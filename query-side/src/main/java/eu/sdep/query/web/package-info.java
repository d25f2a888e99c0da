/** What the routes that read share. */
@NullMarked
package eu.sdep.query.web;

import org.jspecify.annotations.NullMarked;
