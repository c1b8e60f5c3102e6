<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chancepack</groupId>
    <artifactId>chancepack-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>examples</artifactId>
  <description>Short programs that use the libraries.</description>

  <properties>
    <internal>true</internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.chancepack</groupId>
      <artifactId>solver-oa</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
