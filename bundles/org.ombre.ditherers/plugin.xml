<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.ditherers">
    <ditherer id="ordered" name="Ordered volume dithering" preferred="true"
        description="A 3D threshold array of 1,024 levels, made for the machine's pitch."
        class="org.ombre.ditherers.internal.OrderedDitherer"/>
  </extension>
</plugin>
