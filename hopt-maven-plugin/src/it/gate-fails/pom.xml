<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>gate-fails</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <hopt.graphs>TE20,TC20</hopt.graphs>
    <hopt.hops>2,3,10</hopt.hops>
    <hopt.gate>assignment>=pop</hopt.gate>
  </properties>
</project>
