<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>outside</groupId>
    <artifactId>outside</artifactId>
    <version>1</version>
  </parent>

  <artifactId>formats</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.chancepack</groupId>
      <artifactId>formats</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>
</project>
