package org.chancepack.cli.output;

/** What a command has to say about one file. */
public interface Answer {
    /** Returns the answer for a person, with users' text made inert. */
    String text();

    /** Returns the answer for a program, as one line. */
    String json();
}
