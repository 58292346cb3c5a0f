<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>solve-folder</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.hopt</groupId>
        <artifactId>hopt-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <input>our networks</input>
          <hops>1,2</hops>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
