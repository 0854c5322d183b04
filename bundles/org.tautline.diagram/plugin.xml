<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tautline.editor.pages">
    <page id="org.tautline.diagram.page" name="Diagram" class="org.tautline.diagram.page.DiagramPage" order="10" icon="icons/diagram.svg"/>
  </extension>
</plugin>
