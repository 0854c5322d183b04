<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tautline.solver.elementTypes">
    <elementType namespace="urn:tautline:model:1" name="Beam" class="org.tautline.elements.BeamType"/>
    <elementType namespace="urn:tautline:model:1" name="Bar" class="org.tautline.elements.UniformType$OfBar"/>
    <elementType namespace="urn:tautline:model:1" name="StraightCable" class="org.tautline.elements.UniformType$OfStraightCable"/>
    <elementType namespace="urn:tautline:model:1" name="ErnstCable" class="org.tautline.elements.UniformType$OfErnstCable"/>
    <elementType namespace="urn:tautline:model:1" name="ParabolicCable" class="org.tautline.elements.UniformType$OfParabolicCable"/>
    <elementType namespace="urn:tautline:model:1" name="CatenaryCable" class="org.tautline.elements.UniformType$OfCatenaryCable"/>
    <elementType namespace="urn:tautline:model:1" name="DiscreteCable" class="org.tautline.elements.DiscreteCableType"/>
    <elementType namespace="urn:tautline:model:1" name="SlidingCable" class="org.tautline.elements.SlidingCableType"/>
  </extension>
</plugin>
