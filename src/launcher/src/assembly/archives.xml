<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archives</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <!-- The modes are spelt out, so that the builder's umask does not reach the archives. -->
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/umaxpro</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <excludes>
        <exclude>bin/umaxpro</exclude>
        <exclude>**/*.sh</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/umaxpro</directory>
      <outputDirectory/>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>bin/umaxpro</include>
        <include>**/*.sh</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
