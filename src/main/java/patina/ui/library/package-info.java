/** The library panel, which lists and searches the node types and groups that can be added to a graph. */
@NullMarked
package patina.ui.library;

import org.jspecify.annotations.NullMarked;
