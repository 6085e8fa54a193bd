package patina.bench;

import patina.testing.NodeRig;

/** Formulas at 2048², on four channels, in units of a {@code blend}. Ten operations should cost at most three. */
public final class FormulaCost {
    private static final int RUNS = 31;

    private FormulaCost() {}

    public static void main(String[] words) {
        Scene scene = Scene.of(Contests.SIDE);
        NodeRig blend = scene.node("blend");
        System.out.println(Machine.describe());
        Table table = new Table("Formula", "ms", "Blend, ms", "Blends");
        String[][] formulas = {
            {"ten-operations", "max(abs(a - b) * 1.5 + a * b, min(a, 1 - b) / 2) - 0.1"},
            {
                "ten-with-functions",
                "r = length(x - 0.5, y - 0.5); mix(a * b, sqrt(a), smoothstep(0.2, 0.4, r)) * sin(9 * x)"
            },
            {"read-elsewhere", "a(x + 0.1 * b.r, y)"}
        };
        for (String[] row : formulas) {
            if (Table.selects(words, row[0])) {
                NodeRig formula = scene.node("formula")
                        .input("a", scene.clouds())
                        .input("b", scene.otherClouds())
                        .set("formula", row[1]);
                Stopwatch.warmUp(blend::render);
                Stopwatch.warmUp(formula::render);
                double unit = Stopwatch.medianMillis(RUNS, blend::render);
                double millis = Stopwatch.medianMillis(RUNS, formula::render);
                table.row(row[0], millis, unit, millis / unit);
            }
        }
    }
}
