<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Internal to Tautline. <page id name class order icon/>: the class is an org.tautline.editor.EditorPage. -->
  <extension-point id="pages" name="Pages of the model editor"/>
</plugin>
