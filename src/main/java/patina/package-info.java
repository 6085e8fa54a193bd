/** Patina, a node-graph texture generator. What it offers to other programs is its command line and its files. */
@NullMarked
package patina;

import org.jspecify.annotations.NullMarked;
