<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="tautline" label="Tautline"/>
  <feature id="org.tautline.feature"><category name="tautline"/></feature>
  <!-- With the rest, a plug-in can be built and tested against this repository alone. -->
  <feature id="org.tautline.runtime.feature"/>
  <bundle id="org.tautline.testkit"><category name="tautline"/></bundle>
  <bundle id="org.eclipse.equinox.launcher"/>
  <bundle id="org.eclipse.jdt.annotation"/>
  <bundle id="junit-jupiter-api"/>
  <bundle id="junit-jupiter-engine"/>
  <bundle id="junit-jupiter-params"/>
  <bundle id="junit-platform-launcher"/>
</site>
