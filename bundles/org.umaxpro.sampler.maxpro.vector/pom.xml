<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.umaxpro</groupId>
    <artifactId>umaxpro-bundles</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.umaxpro.sampler.maxpro.vector</artifactId>
  <name>umaxpro vector kernel</name>
  <description>An optional Vector API kernel for the annealed samplers.</description>

  <dependencies>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.sampler.maxpro</artifactId>
    </dependency>
    <dependency>
      <groupId>org.umaxpro</groupId>
      <artifactId>org.umaxpro.support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <test.compiler.tier>4</test.compiler.tier>
    <!-- javac always warns about an incubator module, and the warning has no switch in JDK 17. -->
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <test.jvm.options>--add-modules=jdk.incubator.vector</test.jvm.options>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>--add-modules=jdk.incubator.vector</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
