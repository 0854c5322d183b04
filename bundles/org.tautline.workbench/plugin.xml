<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tautline.workbench.WorkbenchApplication"/></application>
  </extension>

  <extension id="benchmark" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tautline.workbench.Benchmark"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Tautline" application="org.tautline.workbench.application">
      <property name="appName" value="Tautline"/>
      <property name="windowImages"
          value="icons/tautline16.png,icons/tautline32.png,icons/tautline48.png,icons/tautline128.png"/>
      <property name="aboutImage" value="icons/tautline128.png"/>
      <property name="aboutText"
          value="Tautline&#10;&#10;Models, analyses and finds the shape of structures of beams and cables.&#10;&#10;Built on Eclipse, EMF, GEF and EJML."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tautline.workbench.perspective" name="Tautline" icon="icons/tautline16.png"
        class="org.tautline.workbench.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.tautline.workbench.start" name="Start" icon="platform:/plugin/org.tautline.editor/icons/home.svg"
        class="org.tautline.workbench.start.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.tautline.workbench.example" name="Example" category="org.tautline.editor.wizards"
        icon="platform:/plugin/org.tautline.editor/icons/example.svg"
        class="org.tautline.workbench.start.ExampleWizard">
      <description>A copy of one of the examples.</description>
    </wizard>
  </extension>

  <!-- A context of the product's own, so that these keys win over the IDE's here and nowhere else. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.tautline.workbench.context" name="In Tautline" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+N" commandId="org.tautline.editor.new" contextId="org.tautline.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.tautline.editor.open" contextId="org.tautline.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.tautline.workbench.help" contextId="org.tautline.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" contextId="org.tautline.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.tautline.workbench.help" name="Help on the Selection"
        categoryId="org.tautline.editor.commands" defaultHandler="org.tautline.workbench.manual.ManualHandler"/>
    <command id="org.tautline.workbench.openFolder" name="Open Folder as Project..."
        categoryId="org.tautline.editor.commands" defaultHandler="org.tautline.workbench.OpenFolderHandler"/>
  </extension>

  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.eclipse.ui.navigator.ProjectExplorer"/>
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
    <excludeSources id="org.eclipse.ui.console.ConsoleView"/>
  </extension>

  <!-- What the platform's bundles bring for programmers stays out of the product. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.tautline.workbench.ide" name="Programming tools">
      <enabledWhen>
        <not><systemTest property="eclipse.product" value="org.tautline.workbench.product"/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.(team\.ui|compare|ltk\.ui\.refactoring|ui\.editors|ui\.workbench\.texteditor|ui\.ide\.application)/.*"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.debug\.ui/.*(Perspective|View|PreferencePage|[bB]reakpoint.*|ActionSet|\.toolbar|org\.eclipse\.ui\.run)"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.debug\.ui/org\.eclipse\.debug\.ui\.LaunchConfigurations"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.debug\.ui/.*\.(import|export)\.launchconfigurations"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.debug\.ui/.*\.contextualLaunch\.(debug|profile).*"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.ui\.console/.*PreferencePage"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/.*\.(wizards|importer)\..*"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.(openLocalFile|appearance)"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|AllMarkersView)"/>
    <activityPatternBinding activityId="org.tautline.workbench.ide"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.preferencePages\.(Globalization|Editors|AutoSave|Perspectives|FileEditors|LargeFileAssociations|Decorators|Workspace|BuildOrder|FileStates|LinkedResources|ContentTypes)"/>
  </extension>
</plugin>
