/** Reads CSV and XLSX files as people save them, and writes such files. */
@NullMarked
package eu.sdep.formats.sheet;

import org.jspecify.annotations.NullMarked;
