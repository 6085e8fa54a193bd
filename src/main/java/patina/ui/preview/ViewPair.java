package patina.ui.preview;

import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Holds the 2D view and the lit one. If both are visible, each gets half of the area. */
final class ViewPair extends Pane {
    private static final int GAP = 2;

    /** The height over the width beyond which the views are stacked. */
    private static final double TALL = 1.25;

    private final Region first;
    private final Region second;

    ViewPair(Region first, Region second) {
        super(first, second);
        this.first = first;
        this.second = second;
        setMinSize(0, 0);
        setPrefSize(0, 0);
        first.visibleProperty().addListener(visible -> requestLayout());
        second.visibleProperty().addListener(visible -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
        boolean both = first.isVisible() && second.isVisible();
        boolean wide = getHeight() <= TALL * getWidth();
        double width = both && wide ? half(getWidth()) : getWidth();
        double height = both && !wide ? half(getHeight()) : getHeight();
        first.resizeRelocate(0, 0, width, height);
        second.resizeRelocate(snapPositionX(getWidth() - width), snapPositionY(getHeight() - height), width, height);
    }

    private double half(double length) {
        return snapSpaceX(Math.max(0, length - GAP) / 2);
    }
}
