<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rotakit</groupId>
    <artifactId>rotakit-gate-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rotakit-gate-benchmarks</artifactId>
  <name>Rotakit gate: JMH benchmarks</name>
  <description>The gate for any project's JMH benchmarks, git checkouts, bisection and comparison</description>

  <properties>
    <harness>${project.build.outputDirectory}/META-INF/harness</harness>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-gate-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-model</artifactId>
      <version>3.8.7</version>
    </dependency>
    <!-- For our extension, which runs inside a project's own Maven. -->
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.8.7</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- Forks may run on Java 8. Two classes use later APIs where the JVM has them. -->
          <execution>
            <id>harness</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <presetdef name="harness">
                  <javac srcdir="src/main/java" destdir="${harness}" sourcepath="" classpathref="maven.compile.classpath"
                         encoding="UTF-8" debug="true" includeantruntime="false" createMissingPackageInfoClass="false">
                    <compilerarg line="-proc:none -Xlint:-options"/>
                  </javac>
                </presetdef>
                <mkdir dir="${harness}"/>
                <harness source="8" target="8" includes="**/harness/FlightRecording.java,**/harness/Processes.java"/>
                <harness release="8" includes="**/harness/*.java" excludes="**/package-info.java"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <!-- Those in commands run this module's CommandUnderTest. -->
          <execution>
            <id>command-helpers</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../src/test/commands</source>
                <source>../src/test/forks</source>
              </sources>
            </configuration>
          </execution>
        </executions>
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
                    <include>dev.rotakit:rotakit-gate-core</include>
                    <include>com.fasterxml.jackson.dataformat</include>
                    <include>org.apache.maven:maven-model</include>
                    <include>org.apache.maven:maven-core:*:*:provided</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
          <!-- Not through core, and not for a test either. -->
          <execution>
            <id>no-rotation</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <excludes>
                    <exclude>dev.rotakit:rotakit-api</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
