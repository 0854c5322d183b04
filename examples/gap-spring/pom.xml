<?xml version="1.0" encoding="UTF-8"?>
<!-- mvn verify -Dtautline.p2=URL, with Maven 3.9 and the URL of Tautline's unpacked p2 repository. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>gap-spring</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>org.example.gapspring</module>
    <module>org.example.gapspring.tests</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <repositories>
    <repository>
      <id>tautline</id>
      <layout>p2</layout>
      <url>${tautline.p2}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
