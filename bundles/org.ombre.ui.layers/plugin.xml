<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="additions" name="Layer page additions" schema="schema/additions.exsd"/>
  <extension point="org.ombre.ui.pages">
    <page id="org.ombre.ui.layers" name="Layers" order="200" class="org.ombre.ui.layers.internal.Page"/>
  </extension>
  <extension point="org.ombre.ui.layers.additions">
    <mode id="org.ombre.ui.layers.design" name="Design" order="100" class="org.ombre.ui.layers.internal.DesignMode"/>
    <mode id="org.ombre.ui.layers.drops" name="Printed drops" order="110" class="org.ombre.ui.layers.internal.DropsMode"/>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.ombre.ui.design">
      <propertyTab id="org.ombre.ui.layers.tabs.contour" label="Contour" category="additions"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.ombre.ui.design">
      <propertySection id="org.ombre.ui.layers.sections.contour" tab="org.ombre.ui.layers.tabs.contour"
          class="org.ombre.ui.layers.internal.ContourSection">
        <input type="org.ombre.ui.layers.Contour"/>
      </propertySection>
    </propertySections>
  </extension>
</plugin>
