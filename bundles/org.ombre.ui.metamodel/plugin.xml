<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ombre.ui.metamodel.editor" name="Metamodel Editor" extensions="ecore" default="true" icon="icons/package.svg"
        class="org.ombre.ui.metamodel.internal.MetamodelEditor" contributorClass="org.ombre.ui.metamodel.internal.EditorBars"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ombre.ui.metamodel.new" name="New Extension…" categoryId="org.ombre.ui.commands"
        defaultHandler="org.ombre.ui.metamodel.internal.FileHandler"/>
    <command id="org.ombre.ui.metamodel.use" name="Use Extension…" categoryId="org.ombre.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ombre.ui.metamodel.use" class="org.ombre.ui.metamodel.internal.FileHandler">
      <enabledWhen><reference definitionId="org.ombre.ui.designActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.ombre.ui.menu.file?after=org.ombre.ui.new">
      <command commandId="org.ombre.ui.metamodel.new" icon="icons/package.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.design?before=arrange">
      <separator name="kinds" visible="true"/>
      <command commandId="org.ombre.ui.metamodel.use" icon="icons/package.svg"/>
      <dynamic id="org.ombre.ui.metamodel.kinds" class="org.ombre.ui.metamodel.internal.KindsMenu"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.ombre.ui.outline?before=arrange">
      <separator name="kinds" visible="true"/>
      <dynamic id="org.ombre.ui.metamodel.outlineKinds" class="org.ombre.ui.metamodel.internal.KindsMenu"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.ombre.ui.menu.help?endof=start">
      <menu id="org.ombre.ui.metamodel.own" label="Ombre's Metamodel" mnemonic="M">
        <dynamic id="org.ombre.ui.metamodel.packages" class="org.ombre.ui.metamodel.internal.OwnPackagesMenu"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.ombre.ui.design">
      <propertySection id="org.ombre.ui.metamodel.extensions" tab="org.ombre.ui.tabs.design" afterSection="org.ombre.ui.sections.design"
          class="org.ombre.ui.metamodel.internal.ExtensionsSection"><input type="org.ombre.model.Design"/></propertySection>
      <propertySection id="org.ombre.ui.metamodel.material" tab="org.ombre.ui.tabs.material" afterSection="org.ombre.ui.sections.material"
          class="org.ombre.ui.metamodel.internal.KindSection"><input type="org.ombre.model.Material"/></propertySection>
      <propertySection id="org.ombre.ui.metamodel.part" tab="org.ombre.ui.tabs.part" afterSection="org.ombre.ui.sections.part"
          class="org.ombre.ui.metamodel.internal.KindSection"><input type="org.ombre.model.Part"/></propertySection>
      <propertySection id="org.ombre.ui.metamodel.composition" tab="org.ombre.ui.tabs.composition" afterSection="org.ombre.ui.sections.composition"
          class="org.ombre.ui.metamodel.internal.KindSection"><input type="org.ombre.model.Composition"/></propertySection>
    </propertySections>
  </extension>
</plugin>
