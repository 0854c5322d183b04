<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Internal to Tautline. <page id name class order icon/>: the class is an org.tautline.editor.EditorPage. -->
  <extension-point id="pages" name="Pages of the model editor"/>

  <extension point="org.tautline.editor.pages">
    <page id="org.tautline.editor.tree" name="Tree" order="20" icon="icons/tree.svg"
        class="org.tautline.editor.tree.TreePage"/>
    <page id="org.tautline.editor.tables" name="Tables" order="30" icon="icons/table.svg"
        class="org.tautline.editor.table.TablePage"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="taut" name="Tautline model" file-extensions="taut" default-charset="UTF-8"
        base-type="org.eclipse.core.runtime.text"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.tautline.editor.model" name="Tautline Model Editor" icon="icons/model.svg" extensions="taut"
        default="true" class="org.tautline.editor.part.ModelEditor"
        contributorClass="org.tautline.editor.part.Contributor" matchingStrategy="org.tautline.editor.part.SameFile">
      <contentTypeBinding contentTypeId="org.tautline.editor.taut"/>
    </editor>
  </extension>

  <extension id="problem" name="Model problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.tautline.editor.problem"
        class="org.tautline.editor.actions.MarkerFixes">
      <attribute name="fixable" value="yes"/>
    </markerResolutionGenerator>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.tautline.editor.wizards" name="Tautline"/>
    <wizard id="org.tautline.editor.newModel" name="Model" category="org.tautline.editor.wizards"
        icon="icons/model.svg" class="org.tautline.editor.wizards.NewModelWizard">
      <description>An empty model, or a mast, bridge, net or line made from a few dimensions.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.tautline.editor.context" name="Editing a Tautline model"
        parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.tautline.editor.commands" name="Tautline"/>
    <command id="org.tautline.editor.new" name="New Model..." categoryId="org.tautline.editor.commands"
        defaultHandler="org.tautline.editor.wizards.NewHandler"/>
    <command id="org.tautline.editor.open" name="Open Model..." categoryId="org.tautline.editor.commands"
        defaultHandler="org.tautline.editor.files.OpenHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tautline.editor.new" icon="icons/new.svg"/>
    <image commandId="org.tautline.editor.open" icon="icons/open.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="model" label="Model" mnemonic="M">
        <visibleWhen>
          <or>
            <systemTest property="eclipse.product" value="org.tautline.workbench.product"/>
            <with variable="activeEditorId"><equals value="org.tautline.editor.model"/></with>
          </or>
        </visibleWhen>
        <dynamic id="org.tautline.editor.modelMenu" class="org.tautline.editor.actions.ModelMenu"/>
        <separator name="edit" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:model?after=additions">
      <menu id="org.tautline.editor.units" label="Units to Show" mnemonic="w">
        <dynamic id="org.tautline.editor.unitsMenu" class="org.tautline.editor.actions.UnitsMenu"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
