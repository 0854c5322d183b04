<?xml version="1.0" encoding="UTF-8"?>
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>root</directory>
      <outputDirectory/>
      <excludes><exclude>tautline*</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory/>
      <includes><include>README.md</include><include>LICENSE*</include><include>docs/**</include><include>examples/**</include></includes>
      <excludes><exclude>examples/**/target/**</exclude><exclude>examples/**/src-gen/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>../spark/target</directory>
      <outputDirectory>lib</outputDirectory>
      <includes><include>tautline-spark.jar</include></includes>
    </fileSet>
  </fileSets>
</component>
