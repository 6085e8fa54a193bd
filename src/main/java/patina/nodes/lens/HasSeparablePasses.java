package patina.nodes.lens;

import patina.algorithm.blur.convolution.ComplexKernel;
import patina.node.Args;
import patina.node.NodeException;
import patina.texture.RenderContext;

/** A node type whose kernel can be exported as horizontal and vertical passes, for use in a shader. */
public interface HasSeparablePasses {
    /**
     * The passes of {@code method: separable} at the context's size, whichever method the node has. They need no input.
     *
     * @throws NodeException if the parameters give no such kernel
     */
    ComplexKernel passes(Args args, RenderContext context);
}
