package patina.ui.canvas.draw;

/** The colours of the canvas. The style sheet gives each one: {@code WIRE_GREY} is {@code -canvas-wire-grey}. */
public enum CanvasColor {
    BACKGROUND,
    GRID,
    CARD,
    CARD_EDGE,
    THUMBNAIL_BACKGROUND,
    TEXT,
    TEXT_MUTED,
    TITLE,
    BADGE,
    DIMMED,
    SELECTED,
    SELECTED_AREA,
    PINNED,
    ERROR,
    WARNING,
    SLOW,
    SLOW_BADGE,
    UNUSED_BADGE,
    NEIGHBOUR,
    WIRE_GREY,
    WIRE_COLOR,
    WIRE_MATERIAL,
    WIRE_UNKNOWN,
    MINIMAP
}
