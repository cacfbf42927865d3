<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.ditherers">
    <ditherer id="ordered" name="Ordered volume dithering" preferred="true"
        description="A 3D threshold array of 1,024 levels, made for the machine's pitch."
        class="org.ombre.ditherers.internal.OrderedDitherer"/>
    <ditherer id="matrix" name="Optimal matrix" class="org.ombre.ditherers.internal.OptimalDitherer"
        description="The 2D matrix with the least low-frequency texture at the pitch: 8 x 4, of 33 levels, or any size.">
      <setting key="cell" type="text" default="8x4"
          help="The size of the matrix along x, y and, if it has several layers, z: 8x4 or 4x2x2, say."/>
      <setting key="run" label="Shortest run" type="integer" default="1" min="1" max="64"
          help="So many voxels along x share one entry of the matrix."/>
    </ditherer>
    <ditherer id="volume-matrix" name="Optimal volume matrix" class="org.ombre.ditherers.internal.OptimalDitherer"
        description="The 3D matrix with the least low-frequency texture at the pitch: 4 x 2 x 2, or any size.">
      <setting key="cell" type="text" default="4x2x2"
          help="The size of the matrix along x, y and, if it has several layers, z: 8x4 or 4x2x2, say."/>
      <setting key="run" label="Shortest run" type="integer" default="1" min="1" max="64"
          help="So many voxels along x share one entry of the matrix."/>
    </ditherer>
    <ditherer id="bayer" name="Bayer matrix" class="org.ombre.ditherers.internal.BayerDitherer"
        description="The classic 2D matrix for square pixels, the same in every layer; for comparison.">
      <setting key="size" type="choice" choices="2,4,8,16,32" default="8" help="The side of the matrix."/>
    </ditherer>
    <ditherer id="error-diffusion" name="Error diffusion" class="org.ombre.ditherers.internal.DiffusionDitherer"
        description="Passes each voxel's error to its neighbours in the layer, the nearest most; has no fixed levels.">
      <setting key="seed" type="integer" default="0" help="Another seed gives other drops of the same quality."/>
    </ditherer>
  </extension>
</plugin>
