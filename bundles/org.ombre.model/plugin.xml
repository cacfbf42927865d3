<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:ombre:design" class="org.ombre.model.ModelPackage" genModel="model/design.genmodel"/>
    <package uri="urn:ombre:contours" class="org.ombre.model.contours.ContoursPackage" genModel="model/contours.genmodel"/>
    <package uri="urn:ombre:storage" class="org.ombre.model.storage.StoragePackage" genModel="model/storage.genmodel"/>
  </extension>
</plugin>
