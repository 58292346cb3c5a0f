<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>compare</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <hopt.graphs>TC20,TE20</hopt.graphs>
    <hopt.hops>2,3</hopt.hops>
    <hopt.models>pop,rooted-pop</hopt.models>
    <hopt.gate>rooted-pop>=pop</hopt.gate>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.hopt</groupId>
        <artifactId>hopt-maven-plugin</artifactId>
        <version>@project.version@</version>
        <dependencies>
          <dependency>
            <groupId>org.example</groupId>
            <artifactId>rooted-pop</artifactId>
            <version>1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>benchmark</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
