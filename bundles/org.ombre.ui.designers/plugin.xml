<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.ombre.ui.design">
      <propertyTab id="org.ombre.ui.designers.tabs.mass" label="Mass" category="additions"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.ombre.ui.design">
      <propertySection id="org.ombre.ui.designers.sections.faces" tab="org.ombre.ui.tabs.composition"
          class="org.ombre.ui.designers.internal.FacesSection"><input type="org.ombre.model.Composition"/></propertySection>
      <propertySection id="org.ombre.ui.designers.sections.scalarFaces" tab="org.ombre.ui.tabs.scalar"
          afterSection="org.ombre.ui.sections.scalar"
          class="org.ombre.ui.designers.internal.FacesSection"><input type="org.ombre.model.Scalar"/></propertySection>
      <propertySection id="org.ombre.ui.designers.sections.mass" tab="org.ombre.ui.designers.tabs.mass"
          class="org.ombre.ui.designers.internal.MassSection"><input type="org.ombre.model.Design"/></propertySection>
    </propertySections>
  </extension>
  <extension point="org.ombre.ui.layers.additions">
    <overlay class="org.ombre.ui.designers.internal.Sources"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ombre.ui.designers.split" name="Split into Bodies" categoryId="org.ombre.ui.commands"
        description="Makes each body of the selected assembly a part with its own composition"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ombre.ui.designers.split" class="org.ombre.ui.designers.internal.SplitHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=tools">
      <command commandId="org.ombre.ui.designers.split"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.ombre.ui.outline?after=additions">
      <command commandId="org.ombre.ui.designers.split">
        <visibleWhen>
          <with variable="activeMenuSelection"><iterate ifEmpty="false"><instanceof value="org.ombre.model.Part"/></iterate></with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
