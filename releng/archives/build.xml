<project name="archives" default="all" basedir=".">
  <property name="root" location="../.."/>
  <property name="products" location="../org.ombre.product/target/products/org.ombre.product"/>
  <property name="scripts" value="ombre/ombre,ombre/examples/svx-machine/maven"/>

  <!-- Lays out what one archive holds in target/SYSTEM/ombre. -->
  <macrodef name="stage">
    <attribute name="system"/>
    <attribute name="product"/>
    <attribute name="launcher"/>
    <sequential>
      <delete dir="target/@{system}"/>
      <copy todir="target/@{system}/ombre" preservelastmodified="true">
        <fileset dir="@{product}" defaultexcludes="false"/>
        <fileset dir="../launcher" includes="@{launcher},command.*"/>
        <fileset dir="${root}" includes="README.md,docs/**,examples/**" excludes="**/target/**,**/__pycache__/**"/>
      </copy>
      <copy file="../maven" todir="target/@{system}/ombre/examples/svx-machine"/>
      <java sourcefile="${basedir}/CollectLicences.java" fork="true" failonerror="true">
        <arg file="@{product}/plugins"/>
        <arg file="licences.properties"/>
        <arg file="target/@{system}/ombre/licences"/>
      </java>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="system"/>
    <sequential>
      <tar destfile="target/ombre-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="target/@{system}" excludes="${scripts}" defaultexcludes="false"/>
        <tarfileset dir="target/@{system}" includes="${scripts}" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <stage system="linux-x86_64" product="${products}/linux/gtk/x86_64" launcher="ombre"/>
    <tarball system="linux-x86_64"/>
    <stage system="macos-aarch64" product="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" launcher="ombre"/>
    <tarball system="macos-aarch64"/>
    <stage system="windows-x86_64" product="${products}/win32/win32/x86_64" launcher="ombre.cmd"/>
    <zip destfile="target/ombre-windows-x86_64.zip" basedir="target/windows-x86_64" level="1" defaultexcludes="false"/>
  </target>
</project>
