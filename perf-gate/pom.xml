<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rotakit</groupId>
    <artifactId>rotakit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rotakit-gate-parent</artifactId>
  <name>Rotakit performance gate</name>
  <description>The modules of the rotakit command</description>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>benchmarks</module>
    <module>rotations</module>
    <module>cli</module>
    <module>calibration</module>
  </modules>

  <properties>
    <!-- The command line is what stays stable here, not the classes. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <echarts.version>5.3.1</echarts.version>
    <jackson.version>2.22.4</jackson.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>commons-io</groupId>
        <artifactId>commons-io</artifactId>
        <version>2.22.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- Only one module has templates. -->
          <execution>
            <id>default</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>test-folders</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <mkdir dir="${project.build.directory}/tmp/1"/>
                <mkdir dir="${project.build.directory}/tmp/2"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <!-- As sources, since a build that skips the tests would lack a jar of them. -->
          <execution>
            <id>helpers</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../src/test/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests start dozens of JVMs and time nothing, so the optimising compiler only slows them. -->
          <environmentVariables>
            <JAVA_TOOL_OPTIONS>-XX:TieredStopAtLevel=1</JAVA_TOOL_OPTIONS>
          </environmentVariables>
          <!-- Gates that share a temporary folder queue for its lock, so each JVM of tests has its own. -->
          <argLine>"-Djava.io.tmpdir=${project.build.directory}/tmp/${surefire.forkNumber}"</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
