<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>svx-machine</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>com.example.svx</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
