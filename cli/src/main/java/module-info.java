/** The chancepack command. It exports nothing: its flags, its JSON and its exit status are its whole interface. */
module org.chancepack.cli {
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.chancepack.logconcave;
    requires org.chancepack.solver;
    requires org.chancepack.special;
    requires org.dhatim.fastexcel.reader;
    requires static org.jspecify;
}
