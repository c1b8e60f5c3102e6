module outside {
    requires org.chancepack.formats;
}
