<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chancepack</groupId>
    <artifactId>chancepack-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>solver-oa</artifactId>
  <description>An exact outer-approximation solver for knapsacks with random sizes.</description>

  <dependencies>
    <dependency>
      <groupId>org.chancepack</groupId>
      <artifactId>core-logconcave</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
