<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rotakit</groupId>
    <artifactId>rotakit-gate-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rotakit-gate-rotations</artifactId>
  <name>Rotakit gate: rotations</name>
  <description>Sweeps, the gate on cells, verification and tuning</description>

  <properties>
    <stamped.package>dev/rotakit/gate/rotations/driver</stamped.package>
    <!-- With JMH's processor present, "processing" warns of every annotation that is not JMH's. -->
    <xlint>-Xlint:all,-processing</xlint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-plugins</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-tck</artifactId>
    </dependency>
    <!-- A cell that regressed is profiled as any JMH benchmark is. -->
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-gate-benchmarks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>${echarts.version}</version>
      <exclusions>
        <!-- The bundle that we embed contains them. -->
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <!-- The TCK draws its random inputs from jqwik at run time. -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>rotation-helpers</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../src/test/rotations</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <phase>generate-sources</phase>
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
                    <include>org.webjars.npm:echarts</include>
                    <include>org.apache.commons:commons-lang3</include>
                    <include>net.jqwik</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
