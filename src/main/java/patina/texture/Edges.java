package patina.texture;

/** What a filter reads beyond the edges of a texture: an {@link Edge} for each axis, and the border colour. */
public record Edges(Edge x, Edge y, Rgba border) {
    public static final Edges WRAP = of(Edge.WRAP);

    /** With {@link Edge#BORDER}, the outside is opaque black. */
    public static Edges of(Edge both) {
        return new Edges(both, both, Rgba.BLACK);
    }

    /** The channels of a texture together with what surrounds it: a coloured or clear border adds to them. */
    public Channels around(Channels inside) {
        return x == Edge.BORDER || y == Edge.BORDER ? inside.union(border.channels()) : inside;
    }
}
