<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rotakit</groupId>
    <artifactId>rotakit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rotakit-api</artifactId>
  <name>Rotakit API</name>
  <description>The SPI, sequences, move counting, discovery and the facade</description>

  <properties>
    <stamped>${project.build.directory}/generated-sources/templates</stamped>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <!-- The JIT needs one class per primitive type, so the build stamps them out of two templates. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="stamp">
                  <attribute name="type"/>
                  <attribute name="name"/>
                  <attribute name="bytes"/>
                  <attribute name="templates" default="*.java"/>
                  <sequential>
                    <copy todir="${stamped}/dev/rotakit" encoding="UTF-8" quiet="true">
                      <fileset dir="src/main/templates" includes="@{templates}"/>
                      <globmapper from="KType*" to="@{name}*"/>
                      <filterchain>
                        <replacestring from="KTYPE_BYTES" to="@{bytes}"/>
                        <replacestring from="KType" to="@{name}"/>
                        <replacestring from="ktype" to="@{type}"/>
                      </filterchain>
                    </copy>
                  </sequential>
                </macrodef>
                <stamp type="boolean" name="Boolean" bytes="1" templates="*Array*"/>
                <stamp type="byte" name="Byte" bytes="1"/>
                <stamp type="char" name="Char" bytes="2"/>
                <stamp type="short" name="Short" bytes="2"/>
                <stamp type="int" name="Int" bytes="4"/>
                <stamp type="long" name="Long" bytes="8"/>
                <stamp type="float" name="Float" bytes="4"/>
                <stamp type="double" name="Double" bytes="8"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${stamped}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
