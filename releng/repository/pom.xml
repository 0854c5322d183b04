<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tautline</groupId>
    <artifactId>tautline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>repository</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Tautline p2 Repository</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration>
          <repositoryName>Tautline</repositoryName>
          <includeAllDependencies>true</includeAllDependencies>
          <finalName>tautline-${unqualifiedVersion}-p2</finalName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
