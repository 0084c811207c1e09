<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.umaxpro</groupId>
    <artifactId>umaxpro-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>umaxpro-bundles</artifactId>
  <packaging>pom</packaging>
  <name>umaxpro bundles</name>
  <description>What every bundle shares.</description>

  <modules>
    <module>org.umaxpro.api</module>
    <module>org.umaxpro.sampler.maxpro</module>
    <module>org.umaxpro.sampler.maxpro.vector</module>
    <module>org.umaxpro.sampler.classic</module>
    <module>org.umaxpro.design</module>
    <module>org.umaxpro.table.xlsx</module>
    <module>org.umaxpro.input</module>
    <module>org.umaxpro.model.formula</module>
    <module>org.umaxpro.model.solver</module>
    <module>org.umaxpro.model.umbridge</module>
    <module>org.umaxpro.executor.local</module>
    <module>org.umaxpro.executor.slurm</module>
    <module>org.umaxpro.statistics</module>
    <module>org.umaxpro.surrogate</module>
    <module>org.umaxpro.reliability</module>
    <module>org.umaxpro.study</module>
    <module>org.umaxpro.compare</module>
    <module>org.umaxpro.report</module>
    <module>org.umaxpro.cli</module>
    <module>org.umaxpro.shell</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
        <executions>
          <!-- Unlike bnd-process, this leaves no stale copies of src/support in target/classes. -->
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
