module outside {
    requires org.chancepack.special;
}
