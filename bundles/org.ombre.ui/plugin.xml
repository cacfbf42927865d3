<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Design editor pages" schema="schema/pages.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.ombre.ui.internal.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Ombre" application="org.ombre.ui.application">
      <property name="appName" value="Ombre"/>
      <property name="aboutText" value="Ombre&#10;&#10;An open workbench for functionally graded parts: design how material varies, look inside, and build files that a machine prints."/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="windowImages" value="icons/design.svg,icons/logo.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ombre.ui.perspective" name="Design" icon="icons/design.svg" class="org.ombre.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ombre.ui.editor" name="Design Editor" extensions="fgm" default="true" icon="icons/design.svg"
        class="org.ombre.ui.internal.editor.DesignEditor" contributorClass="org.ombre.ui.internal.editor.EditorActions"/>
    <editor id="org.ombre.ui.start" name="Start" icon="icons/start.svg" class="org.ombre.ui.internal.start.StartEditor"/>
  </extension>
  <extension point="org.ombre.ui.pages">
    <page id="org.ombre.ui.summary" name="Summary" order="900" class="org.ombre.ui.internal.editor.SummaryPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.ombre.ui.views" name="Ombre"/>
    <view id="org.ombre.ui.problems" name="Problems" category="org.ombre.ui.views" icon="icons/problems.svg"
        class="org.ombre.ui.internal.editor.ProblemsView"/>
    <view id="org.ombre.ui.files" name="Project Explorer" category="org.ombre.ui.views" icon="icons/open.svg"
        class="org.ombre.ui.internal.app.FilesView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.ombre.ui.files"/>
    <excludeSources id="org.ombre.ui.problems"/>
    <excludeSources id="org.eclipse.ui.views.ProgressView"/>
    <excludeSources id="org.eclipse.pde.runtime.LogView"/>
  </extension>

  <extension id="problem" name="Design problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.ombre.ui.message" name="Description" class="org.ombre.ui.internal.editor.MessageColumn"/>
    <markerContentGenerator id="org.ombre.ui.problems" name="Design problems">
      <markerTypeReference id="org.ombre.ui.problem"/>
      <markerFieldReference id="org.ombre.ui.message"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
    </markerContentGenerator>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ombre.ui.designActive">
      <with variable="activeEditor"><adapt type="org.ombre.ui.DesignSession"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.ombre.ui.commands" name="Ombre"/>
    <command id="org.ombre.ui.new" name="New Design…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.app.FileHandler"/>
    <command id="org.ombre.ui.open" name="Open…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.app.FileHandler"/>
    <command id="org.ombre.ui.start" name="Start Page" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.app.FileHandler"/>
    <command id="org.ombre.ui.manual" name="Manual" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.app.FileHandler"/>
    <command id="org.ombre.ui.merge" name="Merge Ranges of Layers…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.build.MergeHandler"/>
    <command id="org.ombre.ui.revert" name="Revert" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.editor.RevertHandler"/>
    <command id="org.ombre.ui.addMaterial" name="Add Material" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:addMaterial"/>
    <command id="org.ombre.ui.addPart" name="Add Part…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:addPart"/>
    <command id="org.ombre.ui.addHelper" name="Add Helper Part…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:addHelper"/>
    <command id="org.ombre.ui.addPrimitive" name="Add Primitive…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:addPrimitive"/>
    <command id="org.ombre.ui.addPrimitiveHelper" name="Add Helper Primitive…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:addPrimitiveHelper"/>
    <command id="org.ombre.ui.addChild" name="Add Nested Composition" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:addChild"/>
    <command id="org.ombre.ui.addScalar" name="Add Scalar" categoryId="org.ombre.ui.commands"
        description="Adds a named number at every point of the part, for gradings, masks and formulas"
        defaultHandler="org.ombre.ui.internal.edits.AddScalarHandler"/>
    <command id="org.ombre.ui.addJob" name="Add Job" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:addJob"/>
    <command id="org.ombre.ui.duplicate" name="Duplicate" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:duplicate"/>
    <command id="org.ombre.ui.moveUp" name="Move Up" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:moveUp"/>
    <command id="org.ombre.ui.moveDown" name="Move Down" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.edits.StructureHandler:moveDown"/>
    <command id="org.ombre.ui.place.turn" name="Turn…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.tray.PlaceHandler:TURN"/>
    <command id="org.ombre.ui.place.move" name="Move…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.tray.PlaceHandler:MOVE"/>
    <command id="org.ombre.ui.place.layFlat" name="Lay Flat" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.tray.PlaceHandler:LAY_FLAT"/>
    <command id="org.ombre.ui.place.drop" name="Drop to Bed" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.tray.PlaceHandler:DROP"/>
    <command id="org.ombre.ui.place.copies" name="Copies…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.tray.PlaceHandler:COPIES"/>
    <command id="org.ombre.ui.place.arrange" name="Arrange…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.tray.PlaceHandler:ARRANGE"/>
    <command id="org.ombre.ui.place.reset" name="Reset Poses" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.internal.tray.PlaceHandler:RESET"/>
    <command id="org.ombre.ui.build" name="Build…" description="Write a machine's files" categoryId="org.ombre.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ombre.ui.build" class="org.ombre.ui.internal.build.BuildHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
    <!-- The platform's handler is disabled while a view such as Properties has the focus. -->
    <handler commandId="org.eclipse.ui.file.close" class="org.ombre.ui.internal.app.FileHandler">
      <activeWhen><with variable="activeEditor"><instanceof value="org.eclipse.ui.IEditorPart"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ombre.ui.new" icon="icons/new.svg"/>
    <image commandId="org.ombre.ui.open" icon="icons/open.svg"/>
    <image commandId="org.ombre.ui.start" icon="icons/start.svg"/>
    <image commandId="org.ombre.ui.build" icon="icons/build.svg"/>
    <image commandId="org.ombre.ui.addMaterial" icon="icons/add-material.svg"/>
    <image commandId="org.ombre.ui.addPart" icon="icons/add-part.svg"/>
    <image commandId="org.ombre.ui.addHelper" icon="icons/add-helper.svg"/>
    <image commandId="org.ombre.ui.addPrimitive" icon="icons/add-part.svg"/>
    <image commandId="org.ombre.ui.addPrimitiveHelper" icon="icons/add-helper.svg"/>
    <image commandId="org.ombre.ui.addChild" icon="icons/add-composition.svg"/>
    <image commandId="org.ombre.ui.addScalar" icon="icons/add-scalar.svg"/>
    <image commandId="org.ombre.ui.addJob" icon="icons/add-job.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.ombre.ui.keys" name="Ombre" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.ombre.ui.new" schemeId="org.ombre.ui.keys"/>
    <key sequence="M1+O" commandId="org.ombre.ui.open" schemeId="org.ombre.ui.keys"/>
    <key sequence="F1" commandId="org.ombre.ui.manual" schemeId="org.ombre.ui.keys"/>
    <key sequence="M1+B" commandId="org.ombre.ui.build" schemeId="org.ombre.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.file?after=open">
      <command commandId="org.ombre.ui.new"/>
      <command commandId="org.ombre.ui.open"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.file?endof=save">
      <command commandId="org.ombre.ui.revert"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=add">
      <command commandId="org.ombre.ui.addMaterial"/>
      <command commandId="org.ombre.ui.addPart"/>
      <command commandId="org.ombre.ui.addHelper"/>
      <command commandId="org.ombre.ui.addPrimitive"/>
      <command commandId="org.ombre.ui.addPrimitiveHelper"/>
      <command commandId="org.ombre.ui.addChild"/>
      <command commandId="org.ombre.ui.addScalar"/>
      <command commandId="org.ombre.ui.addJob"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=arrange">
      <menu id="org.ombre.ui.menu.place" label="Place on the Tray" mnemonic="T" icon="icons/pose.svg">
        <command commandId="org.ombre.ui.place.turn"/>
        <command commandId="org.ombre.ui.place.move"/>
        <command commandId="org.ombre.ui.place.layFlat"/>
        <command commandId="org.ombre.ui.place.drop"/>
        <command commandId="org.ombre.ui.place.copies"/>
        <command commandId="org.ombre.ui.place.arrange"/>
        <command commandId="org.ombre.ui.place.reset"/>
      </menu>
      <command commandId="org.ombre.ui.duplicate"/>
      <command commandId="org.ombre.ui.moveUp"/>
      <command commandId="org.ombre.ui.moveDown"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=build">
      <command commandId="org.ombre.ui.build"/>
      <command commandId="org.ombre.ui.merge"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.help?after=start">
      <command commandId="org.ombre.ui.start"/>
      <command commandId="org.ombre.ui.manual"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.ombre.ui.outline?after=add">
      <command commandId="org.ombre.ui.addMaterial"/>
      <command commandId="org.ombre.ui.addPart"/>
      <command commandId="org.ombre.ui.addHelper"/>
      <command commandId="org.ombre.ui.addPrimitive"/>
      <command commandId="org.ombre.ui.addPrimitiveHelper"/>
      <command commandId="org.ombre.ui.addChild"/>
      <command commandId="org.ombre.ui.addScalar"/>
      <command commandId="org.ombre.ui.addJob"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.ombre.ui.outline?after=arrange">
      <menu id="org.ombre.ui.outline.place" label="Place on the Tray" mnemonic="T" icon="icons/pose.svg">
        <command commandId="org.ombre.ui.place.turn"/>
        <command commandId="org.ombre.ui.place.move"/>
        <command commandId="org.ombre.ui.place.layFlat"/>
        <command commandId="org.ombre.ui.place.drop"/>
        <command commandId="org.ombre.ui.place.copies"/>
        <command commandId="org.ombre.ui.place.arrange"/>
        <command commandId="org.ombre.ui.place.reset"/>
      </menu>
      <command commandId="org.ombre.ui.duplicate"/>
      <command commandId="org.ombre.ui.moveUp"/>
      <command commandId="org.ombre.ui.moveDown"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.file?after=transfer">
      <menu id="org.ombre.ui.menu.import" label="Import" mnemonic="I">
        <command commandId="org.ombre.ui.addPart" label="Part into the Design…"/>
        <separator name="additions"/>
      </menu>
      <menu id="org.ombre.ui.menu.export" label="Export" mnemonic="E"><separator name="additions"/></menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.help?after=software">
      <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…" mnemonic="I"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.ombre.ui.toolbar?before=additions">
      <command commandId="org.ombre.ui.new"/>
      <command commandId="org.ombre.ui.open"/>
      <command commandId="org.eclipse.ui.file.save"/>
      <separator name="history" visible="true"/>
      <command id="org.ombre.ui.undo" commandId="org.eclipse.ui.edit.undo"/>
      <command id="org.ombre.ui.redo" commandId="org.eclipse.ui.edit.redo"/>
      <separator name="build" visible="true"/>
      <command commandId="org.ombre.ui.build" label="Build" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.ombre.ui.design">
      <propertyCategory category="main"/>
      <propertyCategory category="additions"/>
    </propertyContributor>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.ombre.ui.design">
      <propertyTab id="org.ombre.ui.tabs.design" label="Design" category="main"/>
      <propertyTab id="org.ombre.ui.tabs.material" label="Material" category="main" afterTab="org.ombre.ui.tabs.design"/>
      <propertyTab id="org.ombre.ui.tabs.part" label="Part" category="main" afterTab="org.ombre.ui.tabs.material"/>
      <propertyTab id="org.ombre.ui.tabs.tray" label="Tray" category="main" afterTab="org.ombre.ui.tabs.part"/>
      <propertyTab id="org.ombre.ui.tabs.placement" label="Placement" category="main" afterTab="org.ombre.ui.tabs.tray"/>
      <propertyTab id="org.ombre.ui.tabs.composition" label="Grading" category="main" afterTab="org.ombre.ui.tabs.placement"/>
      <propertyTab id="org.ombre.ui.tabs.job" label="Job" category="main" afterTab="org.ombre.ui.tabs.composition"/>
      <propertyTab id="org.ombre.ui.tabs.scalar" label="Scalar" category="main" afterTab="org.ombre.ui.tabs.job"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.ombre.ui.design">
      <propertySection id="org.ombre.ui.sections.design" tab="org.ombre.ui.tabs.design"
          class="org.ombre.ui.internal.properties.DesignSection"><input type="org.ombre.model.Design"/></propertySection>
      <propertySection id="org.ombre.ui.sections.material" tab="org.ombre.ui.tabs.material"
          class="org.ombre.ui.internal.properties.MaterialSection"><input type="org.ombre.model.Material"/></propertySection>
      <propertySection id="org.ombre.ui.sections.part" tab="org.ombre.ui.tabs.part"
          class="org.ombre.ui.internal.properties.PartSection"><input type="org.ombre.model.Part"/></propertySection>
      <propertySection id="org.ombre.ui.sections.import" tab="org.ombre.ui.tabs.part" afterSection="org.ombre.ui.sections.part"
          class="org.ombre.ui.internal.properties.ImportSection"><input type="org.ombre.model.Part"/></propertySection>
      <propertySection id="org.ombre.ui.sections.tray" tab="org.ombre.ui.tabs.tray"
          class="org.ombre.ui.internal.tray.TraySection"><input type="org.ombre.model.Part"/></propertySection>
      <propertySection id="org.ombre.ui.sections.pose" tab="org.ombre.ui.tabs.tray"
          class="org.ombre.ui.internal.tray.PoseSection"><input type="org.ombre.model.Pose"/></propertySection>
      <propertySection id="org.ombre.ui.sections.placement" tab="org.ombre.ui.tabs.placement"
          class="org.ombre.ui.internal.properties.PlacementSection"><input type="org.ombre.model.Part"/></propertySection>
      <propertySection id="org.ombre.ui.sections.composition" tab="org.ombre.ui.tabs.composition"
          class="org.ombre.ui.internal.properties.CompositionSection"><input type="org.ombre.model.Composition"/></propertySection>
      <propertySection id="org.ombre.ui.sections.scalar" tab="org.ombre.ui.tabs.scalar"
          class="org.ombre.ui.internal.properties.ScalarSection"><input type="org.ombre.model.Scalar"/></propertySection>
      <propertySection id="org.ombre.ui.sections.job" tab="org.ombre.ui.tabs.job"
          class="org.ombre.ui.internal.properties.JobSection"><input type="org.ombre.model.Job"/></propertySection>
    </propertySections>
  </extension>

  <!-- Never enabled: hides the views, menus and preferences that the platform has for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.ombre.ui.programming" name="Programming tools"/>
    <activityPatternBinding activityId="org.ombre.ui.programming"
        pattern="org\.eclipse\.(team\..*|compare|ltk\..*|equinox\.security\.ui|ui\.workbench\.texteditor)/.*"/>
    <activityPatternBinding activityId="org.ombre.ui.programming"
        pattern="org\.eclipse\.ui\.editors/.*(actionSet|referencePage|wizards).*"/>
    <activityPatternBinding activityId="org.ombre.ui.programming"
        pattern="org\.eclipse\.ui\.ide/.*(ActionSet|actionSet|izard|propertypages).*"/>
    <activityPatternBinding activityId="org.ombre.ui.programming"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|ProblemView|AllMarkersView)"/>
    <activityPatternBinding activityId="org.ombre.ui.programming"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.preferencePages\.(?!(Workbench|Views|ColorsAndFonts|Keys)$).*"/>
    <activityPatternBinding activityId="org.ombre.ui.programming"
        pattern="org\.eclipse\.ui\.navigator\.resources/org\.eclipse\.ui\.navigator\.ProjectExplorer"/>
    <activityPatternBinding activityId="org.ombre.ui.programming"
        pattern="org\.eclipse\.ui/org\.eclipse\.ui\.internal\.introview"/>
  </extension>
</plugin>
