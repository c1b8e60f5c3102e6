package org.chancepack.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C into a stop signal. As a shutdown hook it holds the JVM open while an answer is on its way, and then
 * exits with the status of the run.
 */
final class Interruption implements Runnable, BooleanSupplier {
    /** Time for the run to end once its answer is out. A run that is reading a file has nothing to wait for. */
    private static final long GRACE_MILLIS = 200;

    /** Ctrl-C must end the process even if standard output is blocked. */
    private static final long PATIENCE_MILLIS = 10_000;

    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean requested;
    private volatile boolean answering;
    private volatile Exit exit = Exit.NO_ANSWER;

    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    void request() {
        requested = true;
    }

    void setAnswering(boolean answering) {
        this.answering = answering;
    }

    void end(Exit exit) {
        this.exit = exit;
        ended.countDown();
    }

    @Override
    public void run() {
        if (ended.getCount() == 0) return;
        request();
        try {
            for (long waited = 0; waited < PATIENCE_MILLIS; waited += GRACE_MILLIS) {
                boolean wasAnswering = answering;
                if (ended.await(GRACE_MILLIS, TimeUnit.MILLISECONDS) || !(wasAnswering || answering)) break;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(exit.status());
    }
}
