module outside {
    requires org.chancepack.solver;
}
