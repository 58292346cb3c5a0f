<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>consumer</artifactId>
    <version>1</version>
  </parent>
  <artifactId>second</artifactId>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.hopt</groupId>
        <artifactId>hopt-maven-plugin</artifactId>
        <configuration>
          <output>own-results</output>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
