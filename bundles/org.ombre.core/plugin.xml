<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="representations" name="Representations" schema="schema/representations.exsd"/>
  <extension-point id="designers" name="Designers" schema="schema/designers.exsd"/>
  <extension-point id="ditherers" name="Ditherers" schema="schema/ditherers.exsd"/>
  <extension-point id="machines" name="Machines" schema="schema/machines.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
</plugin>
