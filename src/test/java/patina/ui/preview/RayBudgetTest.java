package patina.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.texture.Size;

class RayBudgetTest {
    private static final Size ROOM = new Size(800, 400);

    @Test
    void thePictureComesToFillMostOfItsTimeAndKeepsTheRoomsShape() {
        Size size = settledAt(100).sizeFor(10, ROOM);

        assertThat(size.pixels() * 100 / 1e6).isBetween(6.0, 10.0);
        assertThat(size.width() / 2.0 - size.height()).isBetween(-1.0, 1.0);
    }

    @Test
    void aFastMachineFillsTheRoomAndASlowOneStillShowsSomething() {
        assertThat(settledAt(1).sizeFor(10, ROOM)).isEqualTo(ROOM);
        assertThat(settledAt(100_000).sizeFor(10, ROOM)).isEqualTo(new Size(72, 36));
    }

    @Test
    void oneStallHardlyShrinksTheNextPicture() {
        RayBudget budget = settledAt(100);
        Size before = budget.sizeFor(10, ROOM);

        budget.note(before, 5_000_000_000L);

        assertThat(budget.sizeFor(10, ROOM).width()).isGreaterThan(before.width() * 3 / 4);
    }

    @Test
    void lightingGetsTheTimeThatRenderingLeavesButAlwaysSome() {
        RayBudget quick = new RayBudget();
        RayBudget slow = new RayBudget();
        for (int picture = 0; picture < 200; picture++) {
            quick.noteRender(3_000_000);
            slow.noteRender(500_000_000);
        }

        assertThat(quick.millisWhileEditing()).isCloseTo(20, within(0.1));
        assertThat(slow.millisWhileEditing()).isEqualTo(7);
    }

    private static RayBudget settledAt(long nanosPerRay) {
        RayBudget budget = new RayBudget();
        for (int picture = 0; picture < 200; picture++) {
            budget.note(ROOM, nanosPerRay * ROOM.pixels());
        }
        return budget;
    }
}
