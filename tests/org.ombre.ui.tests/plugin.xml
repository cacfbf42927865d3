<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.ui.layers.additions">
    <mode id="org.ombre.ui.tests.sample" name="Sample" class="org.ombre.ui.tests.layers.SampleMode"/>
  </extension>
</plugin>
