<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ombre.core.representations">
    <representation id="exact" name="Exact" preferred="true"
        description="Evaluates the design itself wherever the machine needs it, and stores nothing."
        class="org.ombre.representations.exact.internal.ExactRepresentation"/>
  </extension>
</plugin>
