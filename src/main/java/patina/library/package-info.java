/** Finds the graphs that Patina offers by name: the presets, the shipped groups and the user's groups. */
@NullMarked
package patina.library;

import org.jspecify.annotations.NullMarked;
