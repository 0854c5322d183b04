<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.tautline.exchange.ui.imports" name="Tautline"/>
    <wizard id="org.tautline.exchange.ui.import" category="org.tautline.exchange.ui.imports"
        name="Model from Tables, SAP2000, DXF or OpenSees" class="org.tautline.exchange.ui.ImportWizard"
        icon="platform:/plugin/org.tautline.model.edit/icons/Structure.svg">
      <description>Make a model of CSV or XLSX tables, a SAP2000 file, a DXF drawing or an OpenSees script.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.tautline.exchange.ui.exports" name="Tautline"/>
    <wizard id="org.tautline.exchange.ui.export" category="org.tautline.exchange.ui.exports"
        name="Model as Tables, DXF or OpenSees" class="org.tautline.exchange.ui.ExportWizard"
        icon="platform:/plugin/org.tautline.model.edit/icons/Structure.svg">
      <description>Write a model as CSV or XLSX tables, a DXF drawing or an OpenSees script.</description>
    </wizard>
  </extension>
</plugin>
