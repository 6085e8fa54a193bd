package patina.ui.canvas;

/** The colours of the canvas. The style sheet gives each one: {@code WIRE_GREY} is {@code -canvas-wire-grey}. */
enum Ink {
    BACKGROUND,
    GRID,
    CARD,
    CARD_EDGE,
    WELL,
    TEXT,
    TEXT_MUTED,
    TITLE,
    PILL,
    VEIL,
    SELECTED,
    SELECTED_AREA,
    PINNED,
    ERROR,
    WARNING,
    SLOW,
    WIRE_GREY,
    WIRE_COLOR,
    WIRE_UNKNOWN,
    MAP
}
