package patina.nodes.combine;

import patina.node.Param;

/** The formulas that the editor offers to start from. Each one tiles if its inputs do. */
final class FormulaExamples {
    private FormulaExamples() {}

    static void addTo(Param<String> formula) {
        formula.start("Soft disc", """
                        r = length(x - 0.5, y - 0.5);
                        smoothstep(0.4, 0.3, r)""")
                .start("Wavy stripes", """
                        bend = 0.4 * sin(2 * pi * 2 * y);
                        0.5 + 0.5 * sin(2 * pi * (6 * x + bend))""")
                .start("Flower", """
                        r = length(x - 0.5, y - 0.5);
                        angle = atan2(y - 0.5, x - 0.5);
                        edge = 0.3 + 0.12 * cos(7 * angle);
                        smoothstep(edge + 0.01, edge, r)""")
                .start("Random tiles", """
                        n = 8; // Tiles across
                        random(floor(n * x) + n * floor(n * y))""")
                .start("Rainbow", """
                        hue = x + rgb(0, 2 / 3, 1 / 3);
                        0.5 + 0.5 * cos(2 * pi * hue)""")
                .start("Mix a and b by c", "mix(a, b, luma(c))")
                .start("Two colours from a", "mix(#1d3557, #f4c27a, luma(a))")
                .start("Contour lines of a", """
                        gap = abs(fract(10 * luma(a)) - 0.5);
                        smoothstep(0.05, 0.2, gap)""")
                .start("Ripple a", "a(x + 0.02 * sin(2 * pi * 5 * y), y)")
                .start("Push a by b", """
                        push = 0.2 * (luma(b) - 0.5);
                        a(x + push, y + push)""")
                .start("Emboss a", """
                        e = 0.002; // Of the width
                        0.5 + 4 * (a(x + e, y + e) - a(x - e, y - e))""")
                .start("Pack a, b and c as RGB", "rgb(luma(a), luma(b), luma(c))")
                .start("Cut out a by b", "rgba(a.r, a.g, a.b, luma(b))");
    }
}
