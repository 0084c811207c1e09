<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.umaxpro</groupId>
    <artifactId>umaxpro-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.umaxpro.statistics</artifactId>
  <name>umaxpro statistics</name>
  <description>Estimates with confidence intervals, and sensitivity indices.</description>

  <properties>
    <test.compiler.tier>4</test.compiler.tier>
  </properties>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.input</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.surrogate</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.sampler.maxpro</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.sampler.classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
