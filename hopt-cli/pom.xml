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

  <artifactId>hopt-cli</artifactId>
  <name>hopt command</name>
  <description>The hopt command, and the zip that holds it</description>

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
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Finding the reference data and other programs is written once, among the library's tests. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../hopt-core/src/test/java/io/github/hopt/testing</root>
              </compileSourceRoots>
              <testIncludes>
                <include>**/cli/*.java</include>
                <include>ReferenceData.java</include>
                <include>Programs.java</include>
                <include>api/Promise.java</include>
                <include>docs/*.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <configuration>
          <descriptors>
            <descriptor>src/assembly.xml</descriptor>
          </descriptors>
          <finalName>hopt-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <!-- The zip is a download of its own, and too large for a Maven repository. -->
          <attach>false</attach>
          <recompressZippedFiles>false</recompressZippedFiles>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <it.version>${project.version}</it.version>
            <hopt.startFolder>${session.executionRootDirectory}</hopt.startFolder>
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
</project>
