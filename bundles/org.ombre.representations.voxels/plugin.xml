<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.representations">
    <representation id="voxels" name="Voxels" description="One mix for each voxel, in a sparse store."
        class="org.ombre.representations.voxels.internal.VoxelRepresentation">
      <setting key="pitch" type="numbers" unit="mm"
          help="The side of a voxel, or its three sides. Empty gives one voxel to a dither cell."/>
      <setting key="distance" type="choice" choices="exact,transform" default="exact"
          help="transform takes depths from a Euclidean distance transform of the voxels, whatever the count of triangles."/>
      <setting key="bits" type="integer" default="8" min="1" max="16" help="The precision of each fraction."/>
    </representation>
  </extension>
</plugin>
