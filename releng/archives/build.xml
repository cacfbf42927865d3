<project name="archives" default="all" basedir=".">
  <property name="root" location="../.."/>
  <property name="products" location="../org.ombre.product/target/products/org.ombre.product"/>

  <macrodef name="pack">
    <attribute name="name"/>
    <attribute name="product"/>
    <attribute name="launcher"/>
    <sequential>
      <java sourcefile="${basedir}/CollectLicences.java" fork="true" failonerror="true">
        <arg file="@{product}/plugins"/>
        <arg file="licences.properties"/>
        <arg file="target/licences-@{name}"/>
      </java>
      <union id="content">
        <tarfileset prefix="ombre" dir="@{product}" excludes="configuration/org.eclipse.osgi/**,configuration/*.log" defaultexcludes="false"/>
        <tarfileset prefix="ombre" dir="../launcher" includes="@{launcher}" filemode="755"/>
        <tarfileset prefix="ombre" dir="${root}" includes="README.md,docs/**,examples/**" excludes="**/target/**,**/__pycache__/**"/>
        <tarfileset prefix="ombre/examples/svx-machine" dir=".." includes="maven" filemode="755"/>
        <tarfileset prefix="ombre/licences" dir="target/licences-@{name}"/>
      </union>
    </sequential>
  </macrodef>

  <target name="all">
    <pack name="linux" product="${products}/linux/gtk/x86_64" launcher="ombre"/>
    <tar destfile="target/ombre-linux-x86_64.tar.gz" compression="gzip" longfile="posix"><resources refid="content"/></tar>
    <pack name="macos" product="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" launcher="ombre"/>
    <tar destfile="target/ombre-macos-aarch64.tar.gz" compression="gzip" longfile="posix"><resources refid="content"/></tar>
    <pack name="windows" product="${products}/win32/win32/x86_64" launcher="ombre.cmd"/>
    <zip destfile="target/ombre-windows-x86_64.zip" level="1"><resources refid="content"/></zip>
  </target>
</project>
