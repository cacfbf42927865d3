<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="com.example.svx.feature">
    <category name="machines"/>
  </feature>
  <category-def name="machines" label="Machines for Ombre"/>
</site>
