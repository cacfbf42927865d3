<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.ui.layers.additions">
    <mode id="org.ombre.ui.toolpaths.families" name="Contour families" order="150"
        class="org.ombre.ui.toolpaths.internal.FamiliesMode"/>
    <mode id="org.ombre.ui.toolpaths.paths" name="Toolpaths" order="210" class="org.ombre.ui.toolpaths.internal.PathsMode"/>
  </extension>
  <extension point="org.ombre.ui.pages">
    <page id="org.ombre.ui.toolpaths.fabrication" name="Fabrication" order="250"
        class="org.ombre.ui.toolpaths.internal.FabricationPage"/>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.ombre.ui.design">
      <propertyTab id="org.ombre.ui.toolpaths.tabs.assignment" label="Assignment" category="additions"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.ombre.ui.design">
      <propertySection id="org.ombre.ui.toolpaths.sections.assignment" tab="org.ombre.ui.toolpaths.tabs.assignment"
          class="org.ombre.ui.toolpaths.internal.AssignmentSection">
        <input type="org.ombre.model.contours.ContourAssignment"/>
      </propertySection>
    </propertySections>
  </extension>
</plugin>
