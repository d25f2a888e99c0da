/** An invented island with towns, registers and stays, and a tour of the main job over HTTP. */
@NullMarked
package eu.sdep.app.demo;

import org.jspecify.annotations.NullMarked;
