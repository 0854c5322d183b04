<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tautline.feature" label="Tautline" version="0.1.0.qualifier" provider-name="Tautline">
  <description>Models and analyses cable-stiffened structures.</description>

  <!-- EJML has no OSGi manifests, and those made for it have only optional imports, which p2 ignores. -->
  <requires>
    <import plugin="wrapped.org.ejml.ejml-core"/>
    <import plugin="wrapped.org.ejml.ejml-ddense"/>
    <import plugin="wrapped.org.ejml.ejml-dsparse"/>
  </requires>

  <plugin id="org.tautline.analyses" version="0.0.0"/>
  <plugin id="org.tautline.cli" version="0.0.0"/>
  <plugin id="org.tautline.diagram" version="0.0.0"/>
  <plugin id="org.tautline.editor" version="0.0.0"/>
  <plugin id="org.tautline.elements" version="0.0.0"/>
  <plugin id="org.tautline.exchange" version="0.0.0"/>
  <plugin id="org.tautline.exchange.ui" version="0.0.0"/>
  <plugin id="org.tautline.mechanics" version="0.0.0"/>
  <plugin id="org.tautline.model" version="0.0.0"/>
  <plugin id="org.tautline.model.edit" version="0.0.0"/>
  <plugin id="org.tautline.presentation" version="0.0.0"/>
  <plugin id="org.tautline.solver" version="0.0.0"/>
  <plugin id="org.tautline.solver.ui" version="0.0.0"/>
  <plugin id="org.tautline.sweep" version="0.0.0"/>
  <plugin id="org.tautline.workbench" version="0.0.0"/>
</feature>
