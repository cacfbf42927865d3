<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.scalars">
    <scalar id="surface" name="Depth below the surface" stopKind="depth" stopLabel="Depth" stopUnit="mm"
        class="org.ombre.designers.internal.Surfaces$Depth"
        description="The exact depth below the part's surface."/>
    <scalar id="axis" name="Coordinate" stopKind="coordinate" stopLabel="Position" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Coordinate"
        description="The coordinate along x, y or z.">
      <setting key="axis" type="choice" choices="x,y,z" default="z" help="Which coordinate is measured."/>
    </scalar>
    <scalar id="faces" name="Distance from faces" uses="faces" stopKind="distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Surfaces$ChosenFaces"
        description="The distance from chosen faces.">
      <setting key="feature-angle" type="number" unit="deg" default="30" min="0.01" max="180"
          help="For choosing on a mesh: an edge sharper than this divides faces."/>
    </scalar>
    <scalar id="point" name="Distance from a point" stopKind="distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Point"
        description="The distance from a point.">
      <handle figure="point"/>
      <setting key="origin" type="vector" unit="mm" help="The point. By default the middle of the part."/>
    </scalar>
    <scalar id="line" name="Distance from a line" stopKind="distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Line"
        description="The distance from a line.">
      <handle figure="line"/>
      <setting key="origin" type="vector" unit="mm"
          help="The middle of the line. By default the middle of the part."/>
      <setting key="direction" type="vector" default="0,0,1" help="Along the line."/>
      <setting key="length" type="number" unit="mm" min="0" help="By default the line is endless."/>
    </scalar>
    <scalar id="plane" name="Distance from a plane" stopKind="distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Plane"
        description="The distance from a plane.">
      <handle figure="plane"/>
      <setting key="origin" type="vector" unit="mm"
          help="A point of the plane. By default the middle of the part."/>
      <setting key="direction" type="vector" default="0,0,1" help="The normal of the plane."/>
      <setting key="signed" type="boolean" default="false"
          help="Counts distances behind the plane as negative."/>
    </scalar>
    <scalar id="body" name="Distance from a body" uses="body" stopKind="signed-distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Surfaces$Body"
        description="The distance from another part or a helper body; negative within it."/>
    <scalar id="sphere" name="Distance from a sphere" stopKind="signed-distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Sphere"
        description="The distance from a sphere; negative within it.">
      <handle figure="sphere"/>
      <setting key="origin" type="vector" unit="mm" help="The centre. By default the middle of the part."/>
      <setting key="radius" type="number" unit="mm" default="10" min="0" help="The radius of the sphere."/>
    </scalar>
    <scalar id="box" name="Distance from a box" stopKind="signed-distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Cuboid"
        description="The distance from a box; negative within it.">
      <handle figure="box"/>
      <setting key="origin" type="vector" unit="mm" help="The centre. By default the middle of the part."/>
      <setting key="size" type="vector" unit="mm" default="20,20,20" min="0" help="The sides of the box."/>
      <setting key="turn" type="number" unit="deg" default="0" help="Turns the box about z."/>
    </scalar>
    <scalar id="cylinder" name="Distance from a cylinder" stopKind="signed-distance" stopLabel="Distance" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Cylinder"
        description="The distance from a cylinder; negative within it.">
      <handle figure="cylinder"/>
      <setting key="origin" type="vector" unit="mm" help="The centre. By default the middle of the part."/>
      <setting key="radius" type="number" unit="mm" default="10" min="0" help="The radius of the cylinder."/>
      <setting key="direction" type="vector" default="0,0,1" help="Along the axis."/>
      <setting key="length" type="number" unit="mm" min="0" help="By default the cylinder is endless."/>
    </scalar>
    <scalar id="radial" name="Radius about an axis" stopKind="distance" stopLabel="Radius" stopUnit="mm"
        class="org.ombre.designers.internal.Figures$Line"
        description="The distance from an endless axis.">
      <handle figure="axis"/>
      <setting key="origin" type="vector" unit="mm"
          help="A point of the axis. By default the middle of the part."/>
      <setting key="direction" type="vector" default="0,0,1" help="Along the axis."/>
    </scalar>
    <scalar id="angular" name="Angle about an axis" stopKind="angle" stopLabel="Angle" stopUnit="deg"
        class="org.ombre.designers.internal.Figures$Angle"
        description="The angle about an axis, from 0 to 360 degrees.">
      <handle figure="axis"/>
      <setting key="origin" type="vector" unit="mm"
          help="A point of the axis. By default the middle of the part."/>
      <setting key="direction" type="vector" default="0,0,1"
          help="Along the axis; angles run counter-clockwise as seen from its tip."/>
      <setting key="start" type="vector"
          help="The direction of 0 degrees. By default x, or y if the axis is x."/>
    </scalar>
    <scalar id="data" name="Data at points" stopKind="value" stopLabel="Value"
        class="org.ombre.designers.internal.DataFiles"
        description="Values that a table gives at points, as from a stress or thermal analysis.">
      <setting key="file" type="file" label="Data file"
          help="A table of points with the columns x, y, z and a value: text, an .xlsx workbook or an Abaqus report."/>
      <setting key="sheet" type="text" help="The sheet of a workbook. By default the first that has the columns."/>
      <setting key="column" type="text" help="The name of the column with the value, if there are several."/>
      <setting key="data-unit" type="choice" choices="um,mm,cm,m,inch,foot"
          help="The unit of x, y and z. By default the one that the file states, or mm."/>
    </scalar>
    <scalar id="formula" name="Formula" stopKind="value" stopLabel="Value"
        class="org.ombre.designers.internal.FormulaKind"
        description="A formula in x, y, z, the depth d and the part's other scalars.">
      <setting key="expression" label="Formula" type="text" holds="formula" default="z"
          help="In x, y, z, the depth d and the names of the part's scalars."/>
    </scalar>
  </extension>
  <extension point="org.ombre.core.designers">
    <designer id="uniform" name="Uniform mix" description="One mix throughout." uses="mix"
        class="org.ombre.designers.internal.UniformDesigner">
      <grading name="mix"/>
    </designer>
    <designer id="depth" name="Depth below the surface" description="Mixes at exact depths below the part's surface."
        uses="stops,profile" scalar="surface" class="org.ombre.designers.internal.DepthDesigner">
      <grading name="surface"/>
    </designer>
    <designer id="axis" name="Along an axis" description="Mixes at coordinates along x, y or z."
        uses="stops,profile" scalar="axis" class="org.ombre.designers.internal.AxisDesigner">
      <grading name="x" label="Along x" settings="axis=x"/>
      <grading name="y" label="Along y" settings="axis=y"/>
      <grading name="z" label="Along z" settings="axis=z"/>
    </designer>
    <designer id="formula" name="Formula" uses="formulas" class="org.ombre.designers.internal.FormulaDesigner"
        description="Fractions as formulas in x, y, z, the depth d and the part's scalars; the last material without one takes the rest.">
      <grading name="formula"/>
    </designer>
    <designer id="extension" name="Kind from an extension" uses="stops,kind" stopKind="value" stopLabel="Result" class="org.ombre.designers.internal.KindDesigner"
        description="Mixes at values of a formula that an extension of the metamodel defines."/>
    <designer id="faces" name="Distance from faces" uses="stops,profile,children" scalar="faces"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at distances from chosen faces.">
      <grading name="faces"/>
      <setting key="fade" type="number" unit="mm" default="2" min="0"
          help="Beyond the last stop, a composition within this one takes over across this length."/>
    </designer>
    <designer id="point" name="Distance from a point" uses="stops,profile,children" scalar="point"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at distances from a point.">
      <grading name="point"/>
      <palette label="Point" edge="fade"
          description="Material that fades with the distance from a point."/>
      <setting key="fade" type="number" unit="mm" default="2" min="0"
          help="Beyond the last stop, a composition within this one takes over across this length."/>
    </designer>
    <designer id="line" name="Distance from a line" uses="stops,profile,children" scalar="line"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at distances from a line.">
      <grading name="line"/>
      <palette label="Line" settings="direction=1,0,0" edge="fade"
          description="Material that fades with the distance from a line."/>
      <setting key="fade" type="number" unit="mm" default="2" min="0"
          help="Beyond the last stop, a composition within this one takes over across this length."/>
    </designer>
    <designer id="plane" name="Distance from a plane" uses="stops,profile,children" scalar="plane"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at distances from a plane.">
      <grading name="plane"/>
      <palette label="Plane" settings="direction=1,0,0" edge="fade"
          description="Material that fades with the distance from an upright plane."/>
      <setting key="fade" type="number" unit="mm" default="2" min="0"
          help="Beyond the last stop, a composition within this one takes over across this length."/>
    </designer>
    <designer id="body" name="Distance from a body" uses="stops,profile,children" scalar="body"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at distances from another part or a helper body; negative within it.">
      <grading name="body"/>
      <setting key="fade" type="number" unit="mm" default="2" min="0"
          help="Beyond the last stop, a composition within this one takes over across this length."/>
    </designer>
    <designer id="radial" name="Radial" uses="stops,profile" scalar="radial"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at radii about an axis.">
      <grading name="radial"/>
    </designer>
    <designer id="angular" name="Angular" uses="stops,profile" scalar="angular"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at angles from 0 to 360 degrees about an axis.">
      <grading name="angular"/>
    </designer>
    <designer id="nearest-face" name="By nearest face" uses="stops,profile,children,child-faces" scalar="surface"
        class="org.ombre.designers.internal.NearestFaceDesigner"
        description="Each composition within it holds where its faces are the nearest; the stops, by depth, hold for all other faces.">
      <grading name="nearest-face"/>
      <setting key="blend" type="number" unit="mm" default="1" min="0"
          help="The width of the blend across the medial surface."/>
    </designer>
    <designer id="transition" name="Transition between faces" uses="children,child-faces"
        class="org.ombre.designers.internal.TransitionDesigner"
        description="Weighs the compositions within it by the inverse distance from their faces.">
      <grading name="transition"/>
      <setting key="power" type="number" default="1" min="0.25" max="16"
          help="The power of the distance: 1 is linear between parallel faces, and more is flat at each face."/>
    </designer>
    <designer id="region" name="Region over another composition" uses="children"
        class="org.ombre.designers.internal.RegionDesigner"
        description="The second composition within it fills a box, sphere, cylinder or body, over the first.">
      <grading name="region"/>
      <palette label="Sphere" settings="shape=sphere" edge="edge"
          description="Another composition within a sphere with a soft edge."/>
      <palette label="Box" settings="shape=box" edge="edge"
          description="Another composition within a box with a soft edge."/>
      <palette label="Cylinder" settings="shape=cylinder" edge="edge"
          description="Another composition within a cylinder with a soft edge."/>
      <setting key="shape" type="choice" holds="scalar" choices="box,sphere,cylinder,body" default="sphere"
          help="What confines the second composition."/>
      <setting key="edge" type="number" unit="mm" default="2" min="0"
          help="The width of the soft edge, half inside and half outside."/>
      <setting key="profile" type="choice" choices="linear,smooth" default="linear"
          help="The way across the edge."/>
    </designer>
    <designer id="data" name="From data" uses="stops,profile" scalar="data"
        class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at values of a scalar that a table gives at points, as from a stress or thermal analysis.">
      <grading name="data"/>
    </designer>
    <designer id="property" name="By property" uses="profile"
        class="org.ombre.designers.internal.PropertyDesigner"
        description="Grades hardness, modulus or any other property; a measured table or a rule of mixtures gives the mix.">
      <grading name="property"/>
      <setting key="property" type="text" default="hardness"
          help="The name of the materials' property, or of the table's column."/>
      <setting key="by" type="choice" holds="scalar" default="surface"
          help="What the positions measure: the name of one of the part's scalars, a coordinate, the depth d, or a kind of scalar with its settings."/>
      <setting key="at" type="numbers" label="Positions" default="0,5" help="The positions, rising."/>
      <setting key="values" type="numbers" help="The wanted value at each position. By default they fall from the highest in reach to the lowest."/>
      <setting key="rule" type="choice" choices="linear,inverse,logarithmic,lorentz-lorenz" default="linear"
          help="How a mix's value follows from those of its materials, or of the table's rows."/>
      <setting key="table" type="file" label="Measured table"
          help="Measured mixes: a column for each material and one for the property."/>
      <setting key="table-sheet" type="text" label="Sheet of that table"
          help="The sheet of a workbook. By default the first that has the columns."/>
    </designer>
    <designer id="scalar" name="By a scalar" uses="stops,profile" class="org.ombre.designers.internal.StopsDesigner"
        description="Mixes at values of any scalar, such as a formula or one that the part has by name.">
      <grading name="scalar"/>
      <setting key="by" type="choice" holds="scalar" default="surface"
          help="What the stops measure: the name of one of the part's scalars, a coordinate, the depth d, or a kind of scalar with its settings."/>
    </designer>
    <designer id="mask" name="Mask" uses="profile,children"
        class="org.ombre.designers.internal.MaskDesigner"
        description="The second composition within it holds where a scalar passes a level, and the first elsewhere.">
      <grading name="mask"/>
      <setting key="by" type="choice" holds="scalar" default="surface"
          help="What decides: the name of one of the part's scalars, a coordinate, the depth d, or a kind of scalar with its settings."/>
      <setting key="where" type="choice" choices="at-least,above,at-most,below" default="at-least"
          help="How the scalar stands to the level where the second composition holds."/>
      <setting key="level" type="number" default="0.5"
          help="The value at which the second composition takes over. The default suits a condition, which is 0 or 1."/>
      <setting key="edge" type="number" default="0" min="0"
          help="The width of a soft edge around the level, in the scalar's unit."/>
      <setting key="ramp" type="numbers"
          help="Two values that take the place of where, level and edge: at one only the first composition holds, and at the other only the second."/>
    </designer>
  </extension>
</plugin>
