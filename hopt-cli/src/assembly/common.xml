<?xml version="1.0" encoding="UTF-8"?>
<!-- What every zip holds. Each adds the jars with native code for its systems. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xsi:schemaLocation="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0 https://maven.apache.org/xsd/assembly-component-2.2.0.xsd">
  <files>
    <file>
      <source>src/dist/bin/hopt</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>unix</lineEnding>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/dist/bin/hopt.bat</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>../LICENSE</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/dist/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../docs/examples</directory>
      <outputDirectory>examples</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <fileMode>0644</fileMode>
      <excludes>
        <exclude>com.google.ortools:ortools-linux-*</exclude>
        <exclude>com.google.ortools:ortools-darwin-*</exclude>
        <exclude>com.google.ortools:ortools-win32-*</exclude>
        <exclude>org.xerial:sqlite-jdbc</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</component>
