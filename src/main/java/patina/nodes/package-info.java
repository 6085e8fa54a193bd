/** The node library: one package for each family, and one file for each operator. */
@NullMarked
package patina.nodes;

import org.jspecify.annotations.NullMarked;
