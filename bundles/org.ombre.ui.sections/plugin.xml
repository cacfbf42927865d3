<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.ui.layers.additions">
    <mode id="org.ombre.ui.sections.exact" name="Exact sections" order="160"
        class="org.ombre.ui.sections.internal.SectionsMode"/>
  </extension>
</plugin>
