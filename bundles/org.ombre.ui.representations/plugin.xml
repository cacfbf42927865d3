<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.ui.pages">
    <page id="org.ombre.ui.representations.mesh" name="Mesh" order="400" class="org.ombre.ui.representations.internal.MeshPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.ombre.ui.representations.comparison" name="Representations" category="org.ombre.ui.views"
        icon="icons/mesh.svg" class="org.ombre.ui.representations.internal.ComparisonView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.ombre.ui.representations.comparison" relative="org.eclipse.ui.views.PropertySheet"
          relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.ombre.ui.representations.comparison"/>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.ombre.ui.design">
      <propertySection id="org.ombre.ui.representations.stored" tab="org.ombre.ui.tabs.part" afterSection="org.ombre.ui.sections.part"
          class="org.ombre.ui.representations.internal.StoredSection"><input type="org.ombre.model.Part"/></propertySection>
    </propertySections>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ombre.ui.representations.export" name="Export Design…" categoryId="org.ombre.ui.commands"
        description="Write the design for analysis tools and other programs"/>
    <command id="org.ombre.ui.representations.store" name="Store Representation…" categoryId="org.ombre.ui.commands"
        description="Save a representation beside the design"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ombre.ui.representations.export" class="org.ombre.ui.representations.internal.ExportHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
    <handler commandId="org.ombre.ui.representations.store" class="org.ombre.ui.representations.internal.StoreHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.export?after=additions">
      <command commandId="org.ombre.ui.representations.export" label="Design with Its Composition…" icon="icons/mesh.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=tools">
      <command commandId="org.ombre.ui.representations.store"/>
      <command commandId="org.eclipse.ui.views.showView" label="Compare Representations" icon="icons/mesh.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ombre.ui.representations.comparison"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
