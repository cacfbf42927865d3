<!-- Builds against Ombre's p2 site alone, and leaves a site of its own in target/svx-machine-site.zip. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>svx-machine</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Outside a checkout of Ombre, give -Dombre.site=file:/path/to/the/unpacked/site -->
    <ombre.site>${project.baseUri}../../../releng/org.ombre.site/target/repository</ombre.site>
  </properties>
  <modules>
    <module>com.example.svx</module>
    <module>feature</module>
    <module>site</module>
  </modules>
  <repositories>
    <repository>
      <id>ombre</id>
      <layout>p2</layout>
      <url>${ombre.site}</url>
    </repository>
  </repositories>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
