package org.chancepack.cli;

/** How a run ends. The ordinal is the exit status, and a run over several files ends as its worst does. */
enum Exit {
    ANSWER,
    NO_ANSWER,
    BAD_INPUT;

    Exit orWorse(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @SuppressWarnings("EnumOrdinal") // the order is the documented contract
    int status() {
        return ordinal();
    }
}
