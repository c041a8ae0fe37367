<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>bridge</artifactId>
  <version>1.0</version>

  <properties>
    <rotakit.version>0.1.0</rotakit.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <gate.args></gate.args>
    <gate.jvmArgs></gate.jvmArgs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-api</artifactId>
      <version>${rotakit.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.rotakit</groupId>
      <artifactId>rotakit-tck</artifactId>
      <version>${rotakit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <!-- Maven 3.8's default versions of these know neither Java 17 nor JUnit 5. -->
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Fails the build unless the gate passes. Further options go in -Dgate.args, and the JVM's in -Dgate.jvmArgs. -->
    <profile>
      <id>perf-gate</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>dev.rotakit</groupId>
                      <artifactId>rotakit-perf-gate</artifactId>
                      <version>${rotakit.version}</version>
                      <classifier>cli</classifier>
                      <outputDirectory>${project.build.directory}</outputDirectory>
                      <destFileName>rotakit.jar</destFileName>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
              <!-- The plugin's own libraries. It runs on the gate's copy of Rotakit. -->
              <execution>
                <id>libraries</id>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <excludeGroupIds>dev.rotakit</excludeGroupIds>
                  <outputProperty>gate.libraries</outputProperty>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.basedir}</workingDirectory>
                  <commandlineArgs>-jar "${project.build.directory}/rotakit.jar" gate --plugin "target/classes${path.separator}${gate.libraries}" --budgets budgets.json --out target/rotakit-report "--jvm-args=${gate.jvmArgs}" ${gate.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
