package org.chancepack.verification.performance;

/** The program whose time is that of the JVM's start alone. */
final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
}
