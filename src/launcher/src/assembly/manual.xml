<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites the installation's copy of each page. ArchivesIT checks that nothing is left. -->
<project default="rewrite">
  <macrodef name="reword">
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <replaceregexp match="@{from}" replace="@{to}" flags="gm" encoding="UTF-8">
        <fileset dir="${installation}" includes="README.md docs/*.md examples/**/*.md"/>
      </replaceregexp>
    </sequential>
  </macrodef>

  <target name="rewrite">
    <!-- What only a checkout can do stands between the comments "checkout" and "/checkout". -->
    <reword from="(?s)&lt;!-- checkout --&gt;.*?&lt;!-- /checkout --&gt;" to=""/>
    <reword from="\./umaxpro\b" to="bin/umaxpro"/>
    <reword from="^ {4}src/benchmarks/run ([^#\n]*?) *(#.*)?$" to="    The source's benchmark &quot;\1&quot;"/>
    <reword from="(?&lt;=\.\s|\n\n)`src/benchmarks/run\s([^`]*)`" to="The source's benchmark &quot;\1&quot;"/>
    <reword from="`src/benchmarks/run\s([^`]*)`" to="the source's benchmark &quot;\1&quot;"/>
  </target>
</project>
