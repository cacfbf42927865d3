<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.ombre.sdk">
    <category name="ombre"/>
  </feature>
  <category-def name="ombre" label="Ombre"/>
</site>
