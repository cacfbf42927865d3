<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.ui.pages">
    <page id="org.ombre.ui.checks.page" name="Verify" order="800" class="org.ombre.ui.checks.internal.VerifyPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ombre.ui.checks.verify" name="Verify Job" categoryId="org.ombre.ui.commands"
        description="Compare what a job's files deposit with the design"/>
    <command id="org.ombre.ui.checks.bars" name="New Test Bars…" categoryId="org.ombre.ui.commands"
        description="Make bars at stepped mixes of this design's materials, for calibration"/>
    <command id="org.ombre.ui.checks.probePoints" name="Probe a Table of Points…" categoryId="org.ombre.ui.commands"
        description="Save the composition at each point of a table"/>
    <command id="org.ombre.ui.checks.importProfile" name="Machine Profile…" categoryId="org.ombre.ui.commands"
        description="Add a job with a shop's settings and rules"/>
    <command id="org.ombre.ui.checks.exportProfile" name="Machine Profile…" categoryId="org.ombre.ui.commands"
        description="Save the current job's settings and rules for others"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ombre.ui.checks.verify" class="org.ombre.ui.checks.internal.VerifyHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
    <handler commandId="org.ombre.ui.checks.bars" class="org.ombre.ui.checks.internal.BarsHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
    <handler commandId="org.ombre.ui.checks.probePoints" class="org.ombre.ui.checks.internal.ProbePointsHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
    <handler commandId="org.ombre.ui.checks.importProfile" class="org.ombre.ui.checks.internal.ImportProfileHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
    <handler commandId="org.ombre.ui.checks.exportProfile" class="org.ombre.ui.checks.internal.ExportProfileHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ombre.ui.checks.verify" icon="icons/verify.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?after=check">
      <command commandId="org.ombre.ui.checks.verify"/>
      <command commandId="org.ombre.ui.checks.bars"/>
      <command commandId="org.ombre.ui.checks.probePoints"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.import?after=additions">
      <command commandId="org.ombre.ui.checks.importProfile"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.export?after=additions">
      <command commandId="org.ombre.ui.checks.exportProfile"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.ombre.ui.toolbar?after=additions">
      <command commandId="org.ombre.ui.checks.verify" label="Verify" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.ombre.ui.design">
      <propertyTab id="org.ombre.ui.checks.tabs.forbidden" label="Forbidden" category="additions"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.ombre.ui.design">
      <propertySection id="org.ombre.ui.checks.sections.forbidden" tab="org.ombre.ui.checks.tabs.forbidden"
          class="org.ombre.ui.checks.internal.ForbiddenSection"><input type="org.ombre.model.Design"/></propertySection>
    </propertySections>
  </extension>
</plugin>
