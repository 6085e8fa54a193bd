/** The graphs that any graph can start from: presets, shipped groups and the user's groups. */
@NullMarked
package patina.library;

import org.jspecify.annotations.NullMarked;
