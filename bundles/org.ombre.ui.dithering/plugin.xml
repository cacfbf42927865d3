<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.ombre.ui.dithering.comparison" name="Ditherers" category="org.ombre.ui.views"
        icon="icons/dithering.svg" class="org.ombre.ui.dithering.internal.ComparisonView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.ombre.ui.dithering.comparison"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=tools">
      <command commandId="org.eclipse.ui.views.showView" label="Compare Ditherers" icon="icons/dithering.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ombre.ui.dithering.comparison"/>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.ombre.ui.layers.additions">
    <mode id="org.ombre.ui.dithering.slices" name="Slices and simulated print" order="250"
        class="org.ombre.ui.dithering.internal.SlicesMode"/>
  </extension>
</plugin>
