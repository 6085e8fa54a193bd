package patina.shading;

/**
 * Intersects rays with a shape, and holds the results for the current ray. The shape's surface is the top of the height
 * map, which is carved into a shell below it. One instance per thread.
 */
abstract class TracedShape {
    /** From the camera to the centre of the shape, which reaches about 1 from there. */
    static final float DISTANCE = 5;

    /** The camera's axes in the shape's space. */
    final Basis camera;

    /** The width of one tile when it is not repeated. */
    final float tile;

    final Vector3 origin = new Vector3();
    final Vector3 direction = new Vector3();

    /** Set by {@link #enter}: how far along the ray it enters the shell, and where it leaves or reaches the bottom. */
    float near;

    float far;

    /** Set by {@link #enter}: whether the ray comes out again if the relief does not stop it. */
    boolean passes;

    /** Set by {@link #locate}: the place, where in the tile it is (in tile widths, v down), and how deep. */
    final Vector3 point = new Vector3();

    float u;
    float v;
    float depth;

    /** Set by {@link #orient}: {@code right} is along u, {@code out} is the normal. */
    final Basis surface = new Basis();

    TracedShape(Basis camera, float tile) {
        this.camera = camera;
        this.tile = tile;
        origin.set(camera.out).scale(DISTANCE);
    }

    static TracedShape of(View view) {
        return switch (view.shape()) {
            case SPHERE -> new Sphere(view);
            case CUBE, PLANE -> new Block(view);
            case CYLINDER -> new Cylinder(view);
        };
    }

    /** Whether the ray along {@link #direction} meets the shape. */
    abstract boolean enter(float thickness);

    /** Goes so far along the ray, on the face that it entered. */
    abstract void locate(float distance);

    /** Finds the surface's axes at the place last located. */
    abstract void orient();

    final void moveTo(float distance) {
        point.set(origin).add(direction, distance);
    }

    /**
     * Enters a round shell, given the ray's squared distance from its centre or axis: {@code a t² + 2 b t + c}.
     *
     * @return whether the ray comes within {@code radius}
     */
    final boolean enterRound(float a, float b, float c, float radius, float thickness) {
        float outer = b * b - a * (c - radius * radius);
        if (outer <= 0) {
            return false;
        }
        float inner = b * b - a * (c - (radius - thickness) * (radius - thickness));
        float halfChord = (float) Math.sqrt(outer);
        passes = inner < 0;
        near = (-b - halfChord) / a;
        far = (-b + (passes ? halfChord : -(float) Math.sqrt(inner))) / a;
        return true;
    }
}
