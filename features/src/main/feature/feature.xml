<?xml version="1.0" encoding="UTF-8"?>
<!-- Karaf installs a bundle marked as a dependency only if the host has nothing that does its job. -->
<features name="umaxpro-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.4.0">

  <feature name="umaxpro-samplers" version="${project.version}" description="uMaxPro, MaxPro and the classic samplers">
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/${function.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/${promise.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/${component.version}</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/${scr.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-rng-client-api/${rng.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-rng-core/${rng.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-rng-sampling/${rng.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.api/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.sampler.classic/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.sampler.maxpro/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.sampler.maxpro.vector/${project.version}</bundle>
  </feature>

  <feature name="umaxpro-inputs" version="${project.version}" description="The samplers, with marginals and the Nataf transformation">
    <feature version="${project.version}">umaxpro-samplers</feature>
    <bundle dependency="true">mvn:org.apache.commons/commons-math3/${math.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-combinatorics/${numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-core/${numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-fraction/${numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-gamma/${numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-numbers-rootfinder/${numbers.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-statistics-distribution/${statistics.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.input/${project.version}</bundle>
  </feature>

  <feature name="umaxpro-study" version="${project.version}" description="Study files, models, executors, estimates and reports">
    <feature version="${project.version}">umaxpro-inputs</feature>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true">mvn:commons-codec/commons-codec/${codec.version}</bundle>
    <bundle dependency="true">mvn:commons-io/commons-io/${io.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-csv/${csv.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-rng-simple/${rng.version}</bundle>
    <bundle dependency="true">mvn:org.snakeyaml/snakeyaml-engine/${snakeyaml.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.design/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.table.xlsx/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.model.formula/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.model.solver/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.model.umbridge/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.executor.local/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.executor.slurm/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.statistics/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.surrogate/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.reliability/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.report/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.study/${project.version}</bundle>
    <bundle>mvn:org.umaxpro/org.umaxpro.compare/${project.version}</bundle>
  </feature>

  <feature name="umaxpro-shell" version="${project.version}" description="The whole study stack, with console commands">
    <feature version="${project.version}">umaxpro-study</feature>
    <bundle>mvn:org.umaxpro/org.umaxpro.shell/${project.version}</bundle>
  </feature>
</features>
