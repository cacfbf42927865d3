<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.ombre.ui.profile" name="Profile" category="org.ombre.ui.views" icon="icons/profile.svg"
        class="org.ombre.ui.profile.internal.ProfileView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.ombre.ui.perspective">
      <view id="org.ombre.ui.profile" relative="org.eclipse.ui.views.PropertySheet" relationship="bottom" ratio="0.66"/>
      <viewShortcut id="org.ombre.ui.profile"/>
    </perspectiveExtension>
  </extension>
</plugin>
