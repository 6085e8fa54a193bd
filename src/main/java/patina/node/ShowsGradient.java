package patina.node;

import patina.texture.ColorGradient;

/** A node type that mixes the colours of its gradient in its own way, which the inspector's bar is to show too. */
public interface ShowsGradient {
    /** The gradient as a node of this version renders it. */
    ColorGradient asRendered(ColorGradient gradient, int version);
}
