<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats><format>tar.gz</format></formats>
  <files>
    <file><source>target/notchwork.jar</source><outputDirectory>lib</outputDirectory><fileMode>0644</fileMode></file>
    <file><source>src/dist/lib/launch.sh</source><outputDirectory>lib</outputDirectory><fileMode>0644</fileMode></file>
    <file><source>src/dist/bin/notchwork</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
  </files>
  <fileSets>
    <fileSet>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes><exclude>**/target/**</exclude></excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
