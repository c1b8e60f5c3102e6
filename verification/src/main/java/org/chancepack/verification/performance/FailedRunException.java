package org.chancepack.verification.performance;

/** Our solver gave a wrong answer or none, so its time means nothing. */
final class FailedRunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FailedRunException(String message) {
        super(message);
    }
}
