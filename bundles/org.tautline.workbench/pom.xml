<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tautline</groupId>
    <artifactId>tautline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tautline.workbench</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Tautline Workbench</name>

  <build>
    <resources>
      <resource>
        <directory>../../examples</directory>
        <includes>
          <include>*.taut</include>
        </includes>
        <targetPath>examples</targetPath>
      </resource>
      <resource>
        <directory>../../docs</directory>
        <targetPath>docs</targetPath>
      </resource>
    </resources>
  </build>
</project>
