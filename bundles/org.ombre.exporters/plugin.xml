<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.exporters">
    <exporter id="vtu" name="VTK unstructured grid" extensions="vtu" class="org.ombre.exporters.internal.VtuExporter"
        description="Tetrahedra with one nodal array for each material.">
      <settingsOf representation="tetrahedra"/>
    </exporter>
    <exporter id="msh" name="Gmsh MSH" extensions="msh" class="org.ombre.exporters.internal.MshExporter"
        description="Tetrahedra with one nodal array for each material.">
      <settingsOf representation="tetrahedra"/>
      <setting key="version" type="choice" choices="4.1,2.2" default="4.1" help="Of the file format."/>
    </exporter>
    <exporter id="inp" name="Abaqus and CalculiX INP" extensions="inp" class="org.ombre.exporters.internal.InpExporter"
        description="Tetrahedra in element sets, each with a material of mixed properties; in mm, N, MPa and tonnes.">
      <settingsOf representation="tetrahedra"/>
      <setting key="bins" type="integer" default="32" min="1" max="10000" help="At most this many element sets."/>
      <setting key="rule" type="choice" choices="voigt,reuss,hill" default="voigt"
          help="How moduli mix: voigt averages them, reuss averages their reciprocals, and hill is midway."/>
      <setting key="modulus" type="numbers" unit="MPa"
          help="Young's modulus of each material. Empty takes the materials' property modulus."/>
      <setting key="poisson" type="numbers"
          help="Poisson's ratio of each material. Empty takes the materials' property poisson, or else 0.3."/>
    </exporter>
    <exporter id="vti" name="VTK image data" extensions="vti" class="org.ombre.exporters.internal.VtiExporter"
        description="Voxels with one cell array for each material, and one that marks the inside.">
      <setting key="pitch" type="numbers" unit="mm"
          help="The side of a voxel, or its three sides. Empty gives about two million voxels."/>
    </exporter>
    <exporter id="3mf" name="3MF with volumetric data" extensions="3mf" class="org.ombre.exporters.internal.ThreeMfExporter"
        description="Each part's own triangles, with a stack of images for each material.">
      <setting key="pitch" type="numbers" unit="mm"
          help="The side of a voxel, or its three sides. Empty gives about two million voxels for each part."/>
    </exporter>
    <exporter id="amf" name="AMF with composite materials" extensions="amf" class="org.ombre.exporters.internal.AmfExporter"
        description="Volumes of nearly constant mix, each with a composite of the materials.">
      <settingsOf representation="tetrahedra"/>
      <setting key="bins" type="integer" default="8" min="1" max="10000" help="At most this many volumes."/>
      <setting key="zip" type="boolean" default="false" help="Compresses the file, which not every reader takes."/>
    </exporter>
  </extension>
</plugin>
