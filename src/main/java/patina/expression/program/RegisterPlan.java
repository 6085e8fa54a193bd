package patina.expression.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The values that a result needs, in order, and the register that holds each until its last use. */
final class RegisterPlan {
    /** The target is never among the sources, so a primitive may write to it in several passes. */
    record Instruction(Derivation value, int target, List<Integer> sources) {}

    private static final int UNUSED = -1;

    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Integer> results;
    private int registerCount;

    RegisterPlan(List<Derivation> values, List<Integer> planes) {
        int[] lastUses = lastUses(values, planes);
        int[] registers = new int[values.size()];
        Deque<Integer> free = new ArrayDeque<>();
        for (int index = 0; index < values.size(); index++) {
            if (lastUses[index] == UNUSED) {
                continue;
            }
            Derivation value = values.get(index);
            // A constant has a register to itself, so that it is filled only once.
            registers[index] = value instanceof Derivation.Literal || free.isEmpty() ? registerCount++ : free.pop();
            List<Integer> sources =
                    value.operands().stream().map(operand -> registers[operand]).toList();
            instructions.add(new Instruction(value, registers[index], sources));
            for (int operand : value.operands()) {
                if (lastUses[operand] == index && !(values.get(operand) instanceof Derivation.Literal)) {
                    free.push(registers[operand]);
                    lastUses[operand] = UNUSED;
                }
            }
        }
        results = planes.stream().map(plane -> registers[plane]).toList();
    }

    private static int[] lastUses(List<Derivation> values, List<Integer> planes) {
        int[] lastUses = new int[values.size()];
        Arrays.fill(lastUses, UNUSED);
        planes.forEach(plane -> lastUses[plane] = values.size());
        for (int index = values.size() - 1; index >= 0; index--) {
            if (lastUses[index] != UNUSED) {
                for (int operand : values.get(index).operands()) {
                    lastUses[operand] = Math.max(lastUses[operand], index);
                }
            }
        }
        return lastUses;
    }

    List<Instruction> instructions() {
        return instructions;
    }

    /** The register of each plane of the result. */
    List<Integer> results() {
        return results;
    }

    int registerCount() {
        return registerCount;
    }
}
