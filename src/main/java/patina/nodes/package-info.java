/** The node library: one package for each family, and one file for each node type. */
@NullMarked
package patina.nodes;

import org.jspecify.annotations.NullMarked;
