<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.tautline.solver.elementTypes">
    <elementType namespace="urn:tautline:test:springs" name="Spring" class="org.tautline.elements.SpringType"/>
    <elementType namespace="urn:tautline:test:springs" name="Unloadable" class="org.tautline.elements.Absent"/>
    <elementType namespace="urn:tautline:test:springs" name="Contested" class="org.tautline.elements.SpringType"/>
    <elementType namespace="urn:tautline:test:springs" name="Contested" class="org.tautline.elements.BeamType"/>
  </extension>
</fragment>
