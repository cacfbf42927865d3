<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.machines">
    <machine id="svx" name="SVX voxels" class="com.example.svx.SvxMachine"
        description="A zip of greyscale slices, with a channel for each material.">
      <setting key="layer" label="Voxel size" type="number" unit="mm" default="0.2" min="0.001"
          help="The side of a voxel; SVX has only cubes."/>
    </machine>
  </extension>
</plugin>
