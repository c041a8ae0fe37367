<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rotakit</groupId>
    <artifactId>rotakit-gate-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rotakit-gate-calibration</artifactId>
  <name>Rotakit gate: calibration</name>
  <description>Runs the gates on edits whose right verdict is known</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- With JMH's processor present, "processing" warns of every annotation that is not JMH's. -->
    <xlint>-Xlint:all,-processing</xlint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-perf-gate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For the test of all packages, which only this module can see. -->
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>calibration</finalName>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>fork-helpers</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../src/test/forks</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>rules</id>
            <configuration>
              <rules>
                <bannedDependencies>
                  <includes combine.children="append">
                    <include>dev.rotakit</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Where the launcher finds it, after a quick build too. -->
          <outputDirectory>${project.basedir}/../target</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
