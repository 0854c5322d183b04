<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="rules" name="Validation rules" schema="schema/rules.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:tautline:model:1" class="org.tautline.model.TautlinePackage" genModel="model/tautline.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="taut" class="org.tautline.model.io.TautResourceFactory"/>
  </extension>
</plugin>
