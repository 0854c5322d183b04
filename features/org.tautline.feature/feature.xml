<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tautline.feature" label="Tautline" version="0.1.0.qualifier" provider-name="Tautline">
  <description>Models and analyses cable-stiffened structures.</description>

  <!-- Libraries that come without an OSGi manifest import their needs as optional, so p2 must be told of them. -->
  <requires>
    <import plugin="wrapped.org.ejml.ejml-core"/>
    <import plugin="wrapped.org.ejml.ejml-ddense"/>
    <import plugin="wrapped.org.ejml.ejml-dsparse"/>
    <import plugin="wrapped.com.github.rzymek.opczip"/>
    <import plugin="com.fasterxml.aalto-xml"/>
    <import plugin="org.apache.commons.commons-compress"/>
    <import plugin="org.apache.commons.commons-codec"/>
    <import plugin="org.apache.commons.commons-io"/>
    <import plugin="org.apache.commons.lang3"/>
  </requires>

  <plugin id="org.tautline.cli" version="0.0.0"/>
  <plugin id="org.tautline.diagram" version="0.0.0"/>
  <plugin id="org.tautline.editor" version="0.0.0"/>
  <plugin id="org.tautline.elements" version="0.0.0"/>
  <plugin id="org.tautline.exchange" version="0.0.0"/>
  <plugin id="org.tautline.exchange.ui" version="0.0.0"/>
  <plugin id="org.tautline.mechanics" version="0.0.0"/>
  <plugin id="org.tautline.model" version="0.0.0"/>
  <plugin id="org.tautline.model.edit" version="0.0.0"/>
  <plugin id="org.tautline.solver" version="0.0.0"/>
  <plugin id="org.tautline.solver.ui" version="0.0.0"/>
  <plugin id="org.tautline.workbench" version="0.0.0"/>
</feature>
