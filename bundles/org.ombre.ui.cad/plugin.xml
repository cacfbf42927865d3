<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.ombre.ui.cad.gmsh" name="Gmsh" class="org.ombre.ui.cad.internal.GmshPreferencePage">
      <keywordReference id="org.ombre.ui.cad.keywords"/>
    </page>
  </extension>
  <extension point="org.eclipse.ui.keywords">
    <keyword id="org.ombre.ui.cad.keywords" label="STEP IGES CAD cache"/>
  </extension>
</plugin>
