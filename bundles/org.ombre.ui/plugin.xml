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
        class="org.ombre.ui.internal.editor.DesignEditor"/>
  </extension>
  <extension point="org.ombre.ui.pages">
    <page id="org.ombre.ui.summary" name="Summary" order="900" class="org.ombre.ui.internal.editor.SummaryPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.ombre.ui.views" name="Ombre"/>
    <view id="org.ombre.ui.problems" name="Problems" category="org.ombre.ui.views" icon="icons/problems.svg"
        class="org.ombre.ui.internal.editor.ProblemsView"/>
  </extension>

  <extension id="problem" name="Design problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.ombre.ui.problems" name="Design problems">
      <markerTypeReference id="org.ombre.ui.problem"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
    </markerContentGenerator>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ombre.ui.designActive">
      <with variable="activeEditor"><adapt type="org.ombre.ui.DesignSession"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.file?after=transfer">
      <menu id="org.ombre.ui.menu.import" label="Import" mnemonic="I"><separator name="additions"/></menu>
      <menu id="org.ombre.ui.menu.export" label="Export" mnemonic="E"><separator name="additions"/></menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.help?after=software">
      <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…" mnemonic="I"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.ombre.ui.toolbar" label="Ombre">
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="additions" visible="true"/>
      </toolbar>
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
      <propertyTab id="org.ombre.ui.tabs.placement" label="Placement" category="main" afterTab="org.ombre.ui.tabs.part"/>
      <propertyTab id="org.ombre.ui.tabs.composition" label="Grading" category="main" afterTab="org.ombre.ui.tabs.placement"/>
      <propertyTab id="org.ombre.ui.tabs.job" label="Job" category="main" afterTab="org.ombre.ui.tabs.composition"/>
    </propertyTabs>
  </extension>
</plugin>
