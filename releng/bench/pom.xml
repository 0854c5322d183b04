<?xml version="1.0" encoding="UTF-8"?>
<!-- A plug-in that no feature lists, so it is never shipped. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tautline</groupId>
    <artifactId>tautline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tautline.bench</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Tautline Benchmark</name>
</project>
