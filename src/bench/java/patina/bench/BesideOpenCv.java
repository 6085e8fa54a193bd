package patina.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.opencv.core.Core;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Median times of Patina, OpenCV and a plain copy at 2048². Nothing is forked: as in the editor, all nodes share one
 * JVM and its compiled code.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(0)
@Warmup(iterations = 1, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class BesideOpenCv {
    /** The two take turns, so that a slow spell of the machine falls on both. */
    private static final int ROUNDS = 5;

    private static final Contests CONTESTS = new Contests();
    private static final List<Contest> ALL = CONTESTS.all();

    /** An index into {@link #ALL}. */
    @Param("0")
    public int contest;

    @Benchmark
    public Object patina() {
        return ALL.get(contest).patina().get();
    }

    @Benchmark
    public void peer() {
        ALL.get(contest).peer().run();
    }

    @Benchmark
    public void copy() {
        CONTESTS.copy();
    }

    public static void main(String[] words) throws RunnerException {
        double copy = millis("copy", 0);
        System.out.println(Machine.describe() + "; OpenCV " + Core.VERSION + ", " + Core.getNumThreads() + " threads");
        System.out.println("One copy of four planes: " + Table.figure(copy) + " ms");
        Table table = new Table("Work", "Patina, ms", "In copies", "Peer", "Peer, ms", "Peer / Patina");
        for (int index = 0; index < ALL.size(); index++) {
            Contest row = ALL.get(index);
            if (Table.selects(words, row.name())) {
                Stopwatch.warmUp(row.patina()::get);
                double[][] rounds = new double[2][ROUNDS];
                for (int round = 0; round < ROUNDS; round++) {
                    rounds[0][round] = millis("patina", index);
                    rounds[1][round] = millis("peer", index);
                }
                double ours = Stopwatch.median(DoubleStream.of(rounds[0]));
                double theirs = Stopwatch.median(DoubleStream.of(rounds[1]));
                table.row(row.name(), ours, ours / copy, row.peerName(), theirs, theirs / ours);
            }
        }
        if (Table.selects(words, "png")) {
            double ratio = (double) CONTESTS.png().length / CONTESTS.peerPng();
            System.out.println("\nPNG size, Patina / peer: " + Table.figure(ratio));
        }
    }

    private static double millis(String method, int contest) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(BesideOpenCv.class.getName() + "." + method + "$")
                .param("contest", String.valueOf(contest))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        return new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }
}
