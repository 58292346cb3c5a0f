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

  <artifactId>hopt-gis</artifactId>
  <name>hopt maps</name>
  <description>Lets hopt read OpenStreetMap, shapefiles, GeoPackage and KML, and know coordinate systems</description>

  <properties>
    <!-- Maven Central wants Javadoc, and this module has only an internal package. -->
    <javadoc.hiddenPackages/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.hopt</groupId>
      <artifactId>hopt-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.proj4j</groupId>
      <artifactId>proj4j</artifactId>
      <version>1.4.1</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.proj4j</groupId>
      <artifactId>proj4j-epsg</artifactId>
      <version>1.4.1</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>${sqlite.version}</version>
    </dependency>
    <!-- The version that OR-Tools brings along. -->
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.33.1</version>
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
                <include>**/gis/**/*.java</include>
                <include>ReferenceData.java</include>
                <include>Programs.java</include>
                <include>Seeds.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
