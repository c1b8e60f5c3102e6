package org.chancepack.solver.mutation;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.pitest.mutationtest.engine.MutationDetails;

/** Calls that are put into the solver's classes: to see which mutants a test reaches, and to end a loop that has no end. */
public final class Probes {
    /** While this is set, every loop throws. */
    static volatile boolean stopping;

    private static final boolean[] REACHED = new boolean[1 << 16];

    private Probes() {}

    public static void loop() {
        if (stopping) throw new Error("out of time");
    }

    public static void reach(int mutant) {
        REACHED[mutant] = true;
    }

    /** A mutant that turns {@code <} into {@code <=} changes nothing unless the two sides are equal. */
    public static void compare(int left, int right, int mutant) {
        if (left == right) REACHED[mutant] = true;
    }

    /** Returns the mutants that were reached since the last call. */
    static BitSet takeReached() {
        BitSet reached = new BitSet();
        for (int mutant = 0; mutant < REACHED.length; mutant++) {
            if (REACHED[mutant]) reached.set(mutant);
            REACHED[mutant] = false;
        }
        return reached;
    }

    /** Returns a class that records which of its mutants are reached, by their places in a list. */
    static byte[] forCoverage(byte[] original, String className, List<MutationDetails> mutants) {
        return rewrite(original, original, method -> {
            AbstractInsnNode[] code = method.instructions.toArray();
            for (int number = 0; number < mutants.size(); number++) {
                MutationDetails mutant = mutants.get(number);
                if (!mutant.getMethod().equals(method.name)
                        || !mutant.getId().getLocation().getMethodDesc().equals(method.desc)
                        || !mutant.getClassName().asJavaName().equals(className)) continue;
                // PIT counts instructions from 1.
                for (int index : mutant.getId().getIndexes()) {
                    method.instructions.insertBefore(code[index - 1], probe(mutant, number, code[index - 1]));
                }
            }
        });
    }

    private static InsnList probe(MutationDetails mutant, int number, AbstractInsnNode instruction) {
        InsnList probe = new InsnList();
        boolean boundary = mutant.getMutator().endsWith("ConditionalsBoundaryMutator");
        if (boundary && instruction.getOpcode() <= Opcodes.IFLE) {
            probe.add(new InsnNode(Opcodes.DUP));
            probe.add(new InsnNode(Opcodes.ICONST_0));
        } else if (boundary) {
            probe.add(new InsnNode(Opcodes.DUP2));
        }
        probe.add(new LdcInsnNode(number));
        probe.add(boundary ? call("compare", "(III)V") : call("reach", "(I)V"));
        return probe;
    }

    /** Returns a version of a class, the original or a mutant, with loops that can be stopped. */
    static byte[] stoppable(byte[] original, byte[] version) {
        return rewrite(original, version, method -> {
            Set<AbstractInsnNode> passed = new HashSet<>();
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                passed.add(instruction);
                if (instruction instanceof JumpInsnNode jump && passed.contains(jump.label)) {
                    method.instructions.insertBefore(jump, call("loop", "()V"));
                }
            }
        });
    }

    private static MethodInsnNode call(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(Probes.class), name, descriptor);
    }

    /** The original's constant pool is kept, since Java 17 loses the fields of a record that is swapped for one with another. */
    private static byte[] rewrite(byte[] original, byte[] version, Consumer<MethodNode> change) {
        ClassNode tree = new ClassNode();
        new ClassReader(version).accept(tree, ClassReader.EXPAND_FRAMES);
        tree.methods.forEach(change);
        ClassWriter writer = new ClassWriter(new ClassReader(original), ClassWriter.COMPUTE_MAXS);
        tree.accept(writer);
        return writer.toByteArray();
    }
}
