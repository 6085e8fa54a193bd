/** The list of node types, and the search through them. */
@NullMarked
package patina.ui.library;

import org.jspecify.annotations.NullMarked;
