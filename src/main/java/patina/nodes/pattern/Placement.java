package patina.nodes.pattern;

import java.util.function.Function;
import patina.math.Floats;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.Size;

/** A centre and a turn, in pixels: converts between a texture's axes and those of something placed on it. */
record Placement(Size size, float x, float y, float cos, float sin) {
    static Placement of(Axes<Float> centre, float degrees, Size size) {
        double radians = Math.toRadians(degrees);
        return new Placement(
                size, centre.x() * size.width(), centre.y() * size.height(), (float) StrictMath.cos(radians), (float)
                        StrictMath.sin(radians));
    }

    /** How far an offset from the centre goes along the turned x axis. */
    float along(float dx, float dy) {
        return dx * cos + dy * sin;
    }

    /** How far it goes along the turned y axis. */
    float across(float dx, float dy) {
        return dy * cos - dx * sin;
    }

    /** A handle's place, from pixels along the turned axes. */
    Point place(float along, float across) {
        return new Point(
                (x + along * cos - across * sin) / size.width(), (y + along * sin + across * cos) / size.height());
    }

    /** Pixels from the centre to a handle's place. */
    float distanceTo(Point place) {
        return Floats.length(place.x() * size.width() - x, place.y() * size.height() - y);
    }

    float degreesTo(Point place) {
        return (float) Math.toDegrees(StrictMath.atan2(place.y() * size.height() - y, place.x() * size.width() - x));
    }

    /** A handle on a line from the centre. */
    ShowsHandles.Handle arm(String label, float along, float across, Function<Point, Values> dragTo) {
        return new ShowsHandles.Handle(label, place(along, across), place(0, 0), dragTo);
    }
}
