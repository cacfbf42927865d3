<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.importers">
    <importer id="stl" name="STL" description="Binary triangles." extensions="stl"
        class="org.ombre.importers.mesh.internal.StlImporter"/>
  </extension>
</plugin>
