<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="elementTypes" name="Element types" schema="schema/elementTypes.exsd"/>
  <extension point="org.tautline.model.rules">
    <rule id="org.tautline.solver.element" class="org.tautline.solver.translate.ElementRule"/>
    <rule id="org.tautline.solver.series" class="org.tautline.solver.series.SeriesRule"/>
  </extension>
</plugin>
