<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>first</module>
    <module>second</module>
  </modules>

  <properties>
    <hopt.graphs>networks/towns.csv</hopt.graphs>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.hopt</groupId>
        <artifactId>hopt-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>benchmark</goal>
            </goals>
            <configuration>
              <hops>2</hops>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
