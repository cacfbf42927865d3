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
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.ombre.ui.dithering.comparison" relative="org.eclipse.ui.editorss" relationship="bottom" ratio="0.4"
          visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ombre.ui.dithering.compare" name="Compare Ditherers"
        description="Shows each ditherer's pattern, spectrum and error on one mix"
        defaultHandler="org.ombre.ui.dithering.internal.CompareHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=tools">
      <command commandId="org.ombre.ui.dithering.compare" icon="icons/dithering.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.ombre.ui.layers.additions">
    <mode id="org.ombre.ui.dithering.slices" name="Slices and simulated print" order="250"
        class="org.ombre.ui.dithering.internal.SlicesMode"/>
  </extension>
</plugin>
