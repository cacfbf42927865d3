<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.representations">
    <representation id="tetrahedra" name="Tetrahedra"
        description="Control compositions on a tetrahedral mesh that is refined until it follows the design."
        class="org.ombre.representations.tetrahedra.internal.TetRepresentation">
      <setting key="mesher" type="choice" choices="auto,lattice,gmsh" default="auto"
          help="lattice is built in; gmsh follows CAD faces; auto keeps a part's own tetrahedra, or else uses lattice."/>
      <setting key="size" type="number" unit="mm" min="0.0001"
          help="The spacing of vertices before refinement. Empty gives about 20,000 elements."/>
      <setting key="deviation" type="number" unit="mm" min="0.00001"
          help="How far the lattice mesher's surface may be from the part's. Empty follows from the wall thickness."/>
      <setting key="tolerance" type="number" default="0.05" min="0.0001" max="1"
          help="Elements are refined until no volume fraction is off by more than this."/>
      <setting key="degree" type="integer" default="1" min="1" max="2" help="Of the polynomials that blend the controls."/>
      <setting key="min-size" type="number" unit="mm" min="0.00001"
          help="Refinement leaves elements whose edges are this short, as at a step in the mix. Empty is a quarter of size."/>
      <setting key="max-elements" type="integer" min="100" max="100000000"
          help="Refinement stops at about this many. Empty is a million, or what size needs."/>
    </representation>
  </extension>
  <extension point="org.ombre.core.scalars">
    <scalar id="nodal" name="Nodal data" uses="body" stopKind="value" stopLabel="Value"
        description="A nodal array of an analysis mesh, such as a stress. The mesh is the body, or else the part itself."
        class="org.ombre.representations.tetrahedra.internal.NodalKind">
      <setting key="array" type="text" help="The array's name. It may be empty if the file has only one."/>
    </scalar>
  </extension>
  <extension point="org.ombre.core.designers">
    <designer id="control-mesh" name="Control mesh" uses="children"
        description="Its one inner composition on a tetrahedral mesh, whose vertices can be given other mixes."
        class="org.ombre.representations.tetrahedra.internal.ControlMeshDesigner">
      <settingsOf representation="tetrahedra"/>
    </designer>
    <designer id="embedded" name="From the part's file"
        description="The composition that the part's file holds, matched to the materials by name."
        class="org.ombre.representations.tetrahedra.internal.EmbeddedDesigner">
      <grading name="embedded"/>
    </designer>
    <designer id="nodal-fractions" name="Nodal data as fractions" uses="body"
        description="Nodal arrays of an analysis mesh are the fractions; a last material without one takes the rest."
        class="org.ombre.representations.tetrahedra.internal.NodalFractionsDesigner">
      <grading name="nodal-fractions"/>
      <setting key="arrays" type="text"
          help="An array for each material in order, separated by commas. Empty takes those named after the materials."/>
    </designer>
    <designer id="nodal" name="By nodal data" uses="stops,profile" scalar="nodal"
        description="Mixes at values of a nodal array of an analysis mesh, such as a stress."
        class="org.ombre.representations.tetrahedra.internal.NodalDesigner">
      <grading name="nodal"/>
    </designer>
  </extension>
</plugin>
