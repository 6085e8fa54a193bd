package patina.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.TextureCache;
import patina.graph.OutputPort;
import patina.testing.Graphs;
import patina.testing.ManualClock;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.MemoryBudget;

class DraftsTest {
    private static final Size FULL = Size.square(512);
    private static final List<OutputPort> WANTED = List.of(OutputPort.of("a"));
    private static final Plan PLAN =
            Plan.of(Graphs.of("{'id': 'a', 'type': 'noise'}").withSize(FULL), Path.of(""));

    private final RenderTimes times = new RenderTimes();
    private final Evaluator evaluator = new Evaluator(new TextureCache(new MemoryBudget(1 << 20)));
    private final Drafts drafts = new Drafts(evaluator, times, new ManualClock());

    @ParameterizedTest
    @CsvSource({"3, 512", "15, 256", "60, 256", "200, 128", "5000, 64"})
    void theFirstPictureIsTheLargestThatIsInTime(long millisAtFullSize, int side) {
        took(FULL, millisAtFullSize);

        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, false)).isEqualTo(Size.square(side));
    }

    @ParameterizedTest
    @CsvSource({"60, 256", "100, 128"})
    void aTimeNearTheLimitKeepsTheSizeOfTheLastDraft(long millisBefore, int side) {
        took(FULL, millisBefore);
        drafts.firstSize(PLAN, WANTED, WANTED, false);
        took(FULL, 72);

        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, false)).isEqualTo(Size.square(side));
    }

    @Test
    void aTimeFromBeforeTheCodeWasCompiledGivesWayToThatOfASmallerDraft() {
        took(Size.square(256), 300);
        took(Size.square(128), 2);

        assertThat(times.estimate(PLAN.steps(), Size.square(256))).isEqualTo(8e6);
    }

    @Test
    void aNodeThatAnEditHasMadeSlowGetsADraftAfterTwoPicturesButNotAfterOne() {
        took(Size.square(128), 0);
        took(FULL, 1);

        took(FULL, 50);
        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, false)).isEqualTo(FULL);

        took(FULL, 50);
        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, false)).isEqualTo(Size.square(256));
    }

    @Test
    void mapsToLightGetADraftOf256HoweverQuickTheyAreUnlessTheyAreCached() {
        took(FULL, 1);
        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, true)).isEqualTo(Size.square(256));

        evaluator.render(PLAN, WANTED, new RenderContext(FULL, NodeRig.WORKERS));
        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, true)).isEqualTo(FULL);
    }

    @Test
    void aNodeThatIsAsSlowAtEverySizeIsNotShownAtTheSmallest() {
        took(FULL, 40);
        took(Size.square(128), 21);
        took(Size.square(64), 20);

        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, false).width()).isGreaterThanOrEqualTo(128);
    }

    @ParameterizedTest
    @CsvSource({
        "1024, 400, 1024",
        "1024, 600, 512 1024",
        "4096, 3000, 1024 2048 4096",
        "8192, 1000, 2048 8192",
        "8192, 40000, 512 1024 2048 8192",
        "3000, 3000, 1024 3000"
    })
    void aStageIsShownOnlyIfTheNextWouldTakeHalfASecond(int side, long millisAtFullSize, String stages) {
        Plan plan = PLAN.next(PLAN.graph().withSize(Size.square(side)), PLAN.folder());
        took(Size.square(side), millisAtFullSize);

        assertThat(drafts.stagesAfter(Size.square(64), plan, WANTED))
                .map(size -> String.valueOf(size.width()))
                .containsExactly(stages.split(" "));
    }

    @Test
    void theTimeOfALargeSizeIsFirstGuessedFromTheDrafts() {
        took(Size.square(256), 10);

        assertThat(times.estimate(PLAN.steps(), Size.square(1024))).isEqualTo(160e6);
    }

    @Test
    void whatIsCachedNeedsNoDraft() {
        took(FULL, 5000);
        evaluator.render(PLAN, WANTED, new RenderContext(FULL, NodeRig.WORKERS), (output, outcome) -> {});

        assertThat(drafts.firstSize(PLAN, WANTED, WANTED, false)).isEqualTo(FULL);
    }

    @Test
    void rendersAtFullSizeDoNotPushTheDraftsOutOfTheBudget() {
        Size small = Size.square(64);
        Evaluator draftEvaluator = drafts.evaluatorFor(small, PLAN);
        drafts.retain(PLAN);
        draftEvaluator.render(PLAN, WANTED, new RenderContext(small, NodeRig.WORKERS));

        for (int seed = 0; seed < 3; seed++) {
            Plan plan = PLAN.next(PLAN.graph().withSeed(seed), PLAN.folder());
            evaluator.render(plan, WANTED, new RenderContext(FULL, NodeRig.WORKERS));
        }

        assertThat(evaluator.missing(PLAN, WANTED, FULL)).hasSize(1);
        assertThat(draftEvaluator.missing(PLAN, WANTED, small)).isEmpty();
    }

    private void took(Size size, long millis) {
        times.recording(size, (output, outcome) -> {}).computed(PLAN.steps().get(0), millis * 1_000_000, 1);
    }
}
