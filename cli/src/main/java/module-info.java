/** The chancepack command. It exports nothing: its flags, its JSON and its exit status are its whole interface. */
module org.chancepack.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires org.chancepack.formats;
    requires org.chancepack.logconcave;
    requires static org.jspecify;
}
