<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.umaxpro</groupId>
    <artifactId>umaxpro-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.umaxpro.table.xlsx</artifactId>
  <name>umaxpro workbooks</name>
  <description>Excel workbooks, wherever a table is read or written.</description>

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
    <!-- bnd.bnd copies these two into the bundle, with what they need but for the two below. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.design</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
