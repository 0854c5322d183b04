<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:example:gapspring:1" location="model/gapspring.ecore"/>
  </extension>
  <extension point="org.tautline.solver.elementTypes">
    <elementType namespace="urn:example:gapspring:1" name="GapSpring" class="org.example.gapspring.GapSpringType"/>
  </extension>
  <extension point="org.tautline.model.rules">
    <rule id="org.example.gapspring.gap" class="org.example.gapspring.GapRule"/>
  </extension>
</plugin>
