<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.umaxpro</groupId>
    <artifactId>umaxpro-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.umaxpro.report</artifactId>
  <name>umaxpro report</name>
  <description>The HTML report.</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <!-- bnd copies its one script into this bundle. -->
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
