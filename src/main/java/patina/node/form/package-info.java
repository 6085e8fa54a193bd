/**
 * The base classes that say how a node type computes its picture: pixel by pixel, from its parameters, by moving the
 * pixels of its input, or from whole images. The first three run the loop, so a node gives only a function.
 */
@NullMarked
package patina.node.form;

import org.jspecify.annotations.NullMarked;
