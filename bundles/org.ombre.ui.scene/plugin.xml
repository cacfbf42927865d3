<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.ui.pages">
    <page id="org.ombre.ui.scene" name="3D" order="100" class="org.ombre.ui.scene.internal.Page"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ombre.ui.scene.internal.Rehearsal"/>
  </extension>
</plugin>
