<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.umaxpro</groupId>
    <artifactId>umaxpro-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.umaxpro.cli</artifactId>
  <name>umaxpro command line</name>
  <description>The commands of the reference host.</description>

  <dependencies>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.support</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <!-- What 'umaxpro init' can copy. -->
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*.yaml</include>
          <include>calculix-*/*.*</include>
          <include>command/*.*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
