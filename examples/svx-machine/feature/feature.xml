<feature id="com.example.svx.feature" label="SVX Machine for Ombre" provider-name="Example" version="1.0.0">
  <description>Adds the machine svx, which writes voxels with a channel for each material.</description>
  <plugin id="com.example.svx" version="0.0.0" />
</feature>
