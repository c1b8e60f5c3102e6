<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chancepack</groupId>
    <artifactId>chancepack-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>core-special</artifactId>
  <description>Regularized gamma and beta functions and the normal distribution, with logarithms and derivatives.</description>
</project>
