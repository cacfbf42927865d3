<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.ui.layers.additions">
    <mode id="org.ombre.ui.tests.sample" name="Sample" class="org.ombre.ui.tests.layers.SampleMode"/>
  </extension>
  <extension point="org.ombre.core.designers">
    <designer id="blob" name="Blob" description="A ball." uses="stops,children" stopKind="distance"
        class="org.ombre.ui.tests.designers.ScalarToolsTest$Blob">
      <palette label="Blob" description="A third party's."/>
      <handle figure="sphere" origin="middle" radius="reach"/>
      <setting key="middle" type="vector" unit="mm" default="0,0,0" help="The centre."/>
      <setting key="reach" type="number" unit="mm" default="1" help="The radius."/>
    </designer>
  </extension>
</plugin>
