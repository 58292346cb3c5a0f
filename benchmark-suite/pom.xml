<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.hopt</groupId>
    <artifactId>hopt-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>benchmark-suite</artifactId>
  <name>hopt benchmark suite</name>
  <description>Runs the paper's LP matrix in the verify phase, and holds the JMH benchmarks</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <!-- JMH's own arguments: a pattern of benchmarks, and options such as -f 1. -->
    <jmh.args/>
    <jmh.result>${project.build.directory}/jmh.json</jmh.result>
    <!-- GapBenchmark's own arguments. -->
    <gap.args/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.hopt</groupId>
      <artifactId>hopt-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.hopt</groupId>
      <artifactId>hopt-gis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The reader of the manual's commands is written once, among the library's tests. -->
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../hopt-core/src/test/java/io/github/hopt/testing/docs</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>io.github.hopt</groupId>
        <artifactId>hopt-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>matrix</id>
            <!-- Named, so that earlier phases run before the plugin has been built. -->
            <phase>verify</phase>
            <goals>
              <goal>benchmark</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn compile -Pjmh -Djmh.args="PATTERN OPTIONS" -->
    <profile>
      <id>jmh</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${session.executionRootDirectory}</workingDirectory>
                  <commandlineArgs>--enable-native-access=ALL-UNNAMED -classpath %classpath org.openjdk.jmh.Main -foe true -rf json -rff "${jmh.result}" ${jmh.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -q compile -Pgap -Dgap.args="OPTIONS NETWORK:H" -->
    <profile>
      <id>gap</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>gap</id>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${session.executionRootDirectory}</workingDirectory>
                  <commandlineArgs>-classpath %classpath io.github.hopt.benchmarks.GapBenchmark ${gap.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
