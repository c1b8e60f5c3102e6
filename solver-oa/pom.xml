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
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Without a logger ArchUnit complains on standard error. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing: mvn -Pmutation-solver -pl solver-oa -am verify. The report is in target/pit-reports. -->
    <profile>
      <id>mutation-solver</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetTests>org.chancepack.solver.*</targetTests>
              <!-- A mutant that survives runs every test that reaches it, so the long ones are left out. -->
              <excludedTestClasses>*.ArchitectureTest,*.BruteForceProperties,*.InvarianceProperties</excludedTestClasses>
              <excludedGroups>long</excludedGroups>
              <jvmArgs>-Djqwik.tries.default=40,-Xmx1g,-XX:+UseSerialGC</jvmArgs>
              <threads>2</threads>
              <mutationThreshold>85</mutationThreshold>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
