<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.importers">
    <importer id="iges-sections" name="IGES sections" extensions="igs,iges"
        class="org.ombre.importers.sections.internal.SectionsImporter"
        description="A stack of planar curves, in one file or a file a layer, kept exact; needs no Gmsh.">
      <setting key="gap" type="number" unit="mm" default="0.01" min="1e-06" max="10"
          help="The widest gap between two curves that is closed."/>
      <setting key="at" label="Section at" type="choice" choices="middle,bottom,top" default="middle"
          help="Where in its layer each section lies."/>
      <setting key="thickness" type="number" unit="mm" min="0.001" max="10000"
          help="Of the first and last layers, and of all if the files lie in one plane."/>
      <setting key="series" type="boolean" default="true"
          help="With a file of one section, also reads those whose names differ only in their last number."/>
    </importer>
  </extension>
  <extension point="org.ombre.core.exporters">
    <exporter id="iges-sections" name="IGES sections" extensions="igs,iges"
        class="org.ombre.importers.sections.internal.SectionsExporter"
        description="The section of each layer as rational B-splines (entity 126), without the composition.">
      <setting key="layer" label="Layer height" type="number" unit="mm" min="0.001" max="10000"
          help="The spacing. Empty gives 0.1, or a stack of sections its own."/>
      <setting key="layers-from" label="Layers from" type="numbers" unit="mm"
          help="Pairs of a height and the thickness of the layers from there up, as in 5,0.05,8,0.2."/>
      <setting key="cusp" label="Cusp height" type="number" unit="mm" default="0" min="0" max="50"
          help="Thins layers on slopes, down to a quarter, to keep steps under this; 0 does not."/>
      <setting key="exact" label="Exact sections" type="boolean" default="true"
          help="Cuts the CAD model or takes the curves, where a part has them; else its triangles."/>
    </exporter>
  </extension>
</plugin>
