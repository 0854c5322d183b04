<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.tautline.launch.analysis" name="Tautline Analysis" modes="run"
        delegate="org.tautline.solver.ui.launch.AnalysisDelegate"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.tautline.solver.ui.launchImage" icon="icons/diagram.svg"
        configTypeID="org.tautline.launch.analysis"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.tautline.solver.ui.tabs" type="org.tautline.launch.analysis"
        description="Solve the analyses of a model" class="org.tautline.solver.ui.tabs.TabGroup"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.tautline.solver.ui.shortcut" label="Tautline Analysis" modes="run" icon="icons/diagram.svg"
        class="org.tautline.solver.ui.launch.Shortcut">
      <configurationType id="org.tautline.launch.analysis"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="taut"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <!-- Eclipse offers Run As on what is declared to be launchable. It never asks for the adapter itself. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.tautline.editor.pages">
    <page id="org.tautline.solver.ui.page" name="Results" order="90" icon="icons/diagram.svg"
        class="org.tautline.solver.ui.parts.ResultPage"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.tautline.solver.ui.views" name="Tautline"/>
    <view id="org.tautline.solver.ui.tables" name="Result Tables" icon="icons/tables.svg"
        category="org.tautline.solver.ui.views" class="org.tautline.solver.ui.parts.TablesView"/>
    <view id="org.tautline.solver.ui.plots" name="Result Plots" icon="icons/plots.svg"
        category="org.tautline.solver.ui.views" class="org.tautline.solver.ui.parts.PlotsView"/>
    <view id="org.tautline.solver.ui.diagram" name="Result Diagram" icon="icons/diagram.svg"
        category="org.tautline.solver.ui.views" class="org.tautline.solver.ui.parts.DiagramView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.tautline.workbench.perspective">
      <view id="org.tautline.solver.ui.diagram" relationship="right" ratio="0.5" visible="false"
          relative="org.eclipse.ui.editorss"/>
      <viewShortcut id="org.tautline.solver.ui.tables"/>
      <viewShortcut id="org.tautline.solver.ui.plots"/>
      <viewShortcut id="org.tautline.solver.ui.diagram"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.tautline.solver.ui.tables"/>
    <excludeSources id="org.tautline.solver.ui.plots"/>
    <excludeSources id="org.tautline.solver.ui.diagram"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.tautline.solver.ui.saved" name="Tautline Results" icon="icons/diagram.svg"
        extensions="tautresults" default="true" class="org.tautline.solver.ui.parts.SavedResultsEditor"/>
    <editor id="org.tautline.solver.ui.sweep" name="Tautline Sweep" icon="icons/plots.svg"
        extensions="tautsweep" default="true" class="org.tautline.solver.ui.parts.SweepEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.tautline.solver.ui.solve" name="Solve" description="Solve the model"
        categoryId="org.tautline.editor.commands" defaultHandler="org.tautline.solver.ui.commands.Solve"/>
    <command id="org.tautline.solver.ui.cancel" name="Cancel Solving"
        categoryId="org.tautline.editor.commands"/>
    <command id="org.tautline.solver.ui.live" name="Solve on Every Edit"
        categoryId="org.tautline.editor.commands" defaultHandler="org.tautline.solver.ui.commands.ToggleLive">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
    </command>
    <command id="org.tautline.solver.ui.configure" name="Run Configurations..."
        categoryId="org.tautline.editor.commands" defaultHandler="org.tautline.solver.ui.commands.Configure"/>
    <command id="org.tautline.solver.ui.adopt" name="Adopt Found Lengths or Form"
        categoryId="org.tautline.editor.commands"/>
    <command id="org.tautline.solver.ui.report" name="Write Report..."
        categoryId="org.tautline.editor.commands"/>
    <command id="org.tautline.solver.ui.export" name="Export All Results..."
        categoryId="org.tautline.editor.commands"/>
    <command id="org.tautline.solver.ui.save" name="Save Results..."
        categoryId="org.tautline.editor.commands"/>
    <command id="org.tautline.solver.ui.open" name="Open Results..."
        categoryId="org.tautline.editor.commands" defaultHandler="org.tautline.solver.ui.commands.OpenResults"/>
  </extension>

  <!-- A handler counts as enabled until it is loaded, and before this bundle starts there are no results. -->
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.tautline.solver.ui.cancel" class="org.tautline.solver.ui.commands.Cancel">
      <enabledWhen><reference definitionId="org.tautline.solver.ui.started"/></enabledWhen>
    </handler>
    <handler commandId="org.tautline.solver.ui.adopt" class="org.tautline.solver.ui.commands.AdoptLengths">
      <enabledWhen><reference definitionId="org.tautline.solver.ui.started"/></enabledWhen>
    </handler>
    <handler commandId="org.tautline.solver.ui.report" class="org.tautline.solver.ui.commands.WriteReport">
      <enabledWhen><reference definitionId="org.tautline.solver.ui.started"/></enabledWhen>
    </handler>
    <handler commandId="org.tautline.solver.ui.export" class="org.tautline.solver.ui.commands.ExportAll">
      <enabledWhen><reference definitionId="org.tautline.solver.ui.started"/></enabledWhen>
    </handler>
    <handler commandId="org.tautline.solver.ui.save" class="org.tautline.solver.ui.commands.SaveResults">
      <enabledWhen><reference definitionId="org.tautline.solver.ui.started"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tautline.solver.ui.solve" icon="icons/solve.svg"/>
    <image commandId="org.tautline.solver.ui.cancel" icon="icons/cancel.svg"/>
    <image commandId="org.tautline.solver.ui.report" icon="icons/report.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tautline.solver.ui.solve" sequence="F9"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tautline.solver.ui.cancel" sequence="M2+F9"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- In another Eclipse, the commands show only while a model or its results are in front. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tautline.solver.ui.wanted">
      <or>
        <systemTest property="eclipse.product" value="org.tautline.workbench.product"/>
        <with variable="activeEditorId">
          <or>
            <equals value="org.tautline.editor.model"/>
            <equals value="org.tautline.solver.ui.saved"/>
          </or>
        </with>
      </or>
    </definition>
    <definition id="org.tautline.solver.ui.started">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.bundleState" args="org.tautline.solver.ui" value="ACTIVE"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=window">
      <menu id="org.tautline.solver.ui.results" label="Results" mnemonic="s">
        <visibleWhen><reference definitionId="org.tautline.solver.ui.wanted"/></visibleWhen>
        <command commandId="org.tautline.solver.ui.report" mnemonic="R"/>
        <command commandId="org.tautline.solver.ui.export" mnemonic="A"/>
        <separator name="files" visible="true"/>
        <command commandId="org.tautline.solver.ui.save" mnemonic="S"/>
        <command commandId="org.tautline.solver.ui.open" mnemonic="O"/>
        <separator name="model" visible="true"/>
        <command commandId="org.tautline.solver.ui.adopt" mnemonic="L"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Tables" mnemonic="T" icon="icons/tables.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tautline.solver.ui.tables"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Plots" mnemonic="P" icon="icons/plots.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tautline.solver.ui.plots"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Diagram Beside the Model" mnemonic="D"
            icon="icons/diagram.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tautline.solver.ui.diagram"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Solver Log" mnemonic="g">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.console.ConsoleView"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:run?after=additions">
      <command commandId="org.tautline.solver.ui.solve" mnemonic="S"/>
      <command commandId="org.tautline.solver.ui.cancel" mnemonic="C"/>
      <command commandId="org.tautline.solver.ui.live" mnemonic="E" style="toggle"/>
      <separator name="launches" visible="true"/>
      <menu id="org.tautline.solver.ui.history" label="Run History" mnemonic="H">
        <dynamic id="org.tautline.solver.ui.recent" class="org.tautline.solver.ui.launch.HistoryMenu"/>
      </menu>
      <command commandId="org.tautline.solver.ui.configure" mnemonic="n"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.tautline.solver.ui.toolbar">
        <command id="org.tautline.solver.ui.solveButton" commandId="org.tautline.solver.ui.solve" mode="FORCE_TEXT"
            style="pulldown" tooltip="Solve the model">
          <visibleWhen><reference definitionId="org.tautline.solver.ui.wanted"/></visibleWhen>
        </command>
        <command commandId="org.tautline.solver.ui.cancel">
          <visibleWhen><reference definitionId="org.tautline.solver.ui.wanted"/></visibleWhen>
        </command>
        <command commandId="org.tautline.solver.ui.report">
          <visibleWhen><reference definitionId="org.tautline.solver.ui.wanted"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.tautline.solver.ui.solveButton">
      <dynamic id="org.tautline.solver.ui.buttonRecent" class="org.tautline.solver.ui.launch.HistoryMenu"/>
      <separator name="settings" visible="true"/>
      <command commandId="org.tautline.solver.ui.live" style="toggle"/>
      <command commandId="org.tautline.solver.ui.configure"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.tautline.editor.context?after=additions">
      <menu id="org.tautline.solver.ui.runAs" label="Run As" mnemonic="R" icon="icons/solve.svg">
        <command commandId="org.tautline.solver.ui.solve" label="Tautline Analysis"/>
        <command commandId="org.tautline.solver.ui.configure"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
