<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.importers">
    <importer id="cli" name="Common Layer Interface" extensions="cli" class="org.ombre.importers.cli.internal.CliImporter"
        description="Layer contours in ASCII or binary, standard or graded, as a stepped solid."/>
  </extension>
</plugin>
