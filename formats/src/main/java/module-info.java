/** Reads problem files and item tables, and writes problem files. */
@SuppressWarnings("module") // the command is built after this module
module org.chancepack.formats {
    requires transitive org.chancepack.solver;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires static org.jspecify;

    exports org.chancepack.formats;
    exports org.chancepack.formats.internal to
            org.chancepack.cli;
    exports org.chancepack.formats.internal.input to
            org.chancepack.cli;
    exports org.chancepack.formats.internal.json to
            org.chancepack.cli;
    exports org.chancepack.formats.internal.orlibrary to
            org.chancepack.cli;
    exports org.chancepack.formats.internal.text to
            org.chancepack.cli;
}
