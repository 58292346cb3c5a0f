<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <plugins>
    <plugin>
      <prefix>hopt</prefix>
      <artifactId>hopt-maven-plugin</artifactId>
    </plugin>
  </plugins>
</metadata>
