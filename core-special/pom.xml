<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chancepack</groupId>
    <artifactId>chancepack-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>core-special</artifactId>
  <description>Regularized gamma and beta functions and the normal distribution, with logarithms and derivatives.</description>

  <properties>
    <doclint>all</doclint>
  </properties>

  <profiles>
    <!-- The test that uses the jar, its sources and its Javadoc from outside. -->
    <profile>
      <id>published</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <useModulePath>false</useModulePath>
              <systemPropertyVariables>
                <artifact>${project.build.directory}/${project.build.finalName}</artifact>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
