package patina.nodes;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import patina.work.Cancellation;

/** Loads a second copy of Patina's classes, which report their steps and checks to the {@link StepCounter}. */
final class CountingLoader extends ClassLoader {
    private static final Set<String> CHECKS = Set.of("check", "isCancelled");

    CountingLoader() {
        super(CountingLoader.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("patina.") || name.equals(StepCounter.class.getName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] bytes = withCounting(new ClassReader(in), name.equals(Cancellation.class.getName()));
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] withCounting(ClassReader reader, boolean isCancellation) {
        ClassWriter writer = new ClassWriter(0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String type, String generic, String[] thrown) {
                        return new CountingMethod(
                                super.visitMethod(access, name, type, generic, thrown),
                                isCancellation && CHECKS.contains(name) ? "check" : "step");
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** Reports once on entry, and a step at each jump backwards. */
    private static final class CountingMethod extends MethodVisitor {
        private final Set<Label> passed = new HashSet<>();
        private final String onEntry;

        CountingMethod(MethodVisitor next, String onEntry) {
            super(Opcodes.ASM9, next);
            this.onEntry = onEntry;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            report(onEntry);
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (passed.contains(target)) {
                report("step");
            }
            super.visitJumpInsn(opcode, target);
        }

        private void report(String method) {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(StepCounter.class), method, "()V", false);
        }
    }
}
