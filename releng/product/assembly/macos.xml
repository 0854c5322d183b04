<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-aarch64</id>
  <formats><format>tar.gz</format></formats>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>target/products/org.tautline.product/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse</directory>
      <outputDirectory/>
      <includes><include>plugins/**</include><include>configuration/config.ini</include><include>configuration/*/bundles.info</include></includes>
    </fileSet>
  </fileSets>
  <files>
    <file><source>root/tautline</source><fileMode>0755</fileMode></file>
  </files>
</assembly>
