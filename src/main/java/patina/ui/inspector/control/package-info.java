/** The controls that edit one value each: numbers, colours, curves, gradients and the rest. */
@NullMarked
package patina.ui.inspector.control;

import org.jspecify.annotations.NullMarked;
