package dev.rotakit.gate.checkout.maven;

import java.util.Optional;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** Notes the JDK that each module is compiled with. Maven 4 tells that only while a plugin runs. */
public final class Toolchains implements MojoExecutionListener {
  private static final String KEY = "rotakit.toolchain";

  @SuppressWarnings("NullAway.Init") // Maven sets it, as components.xml asks.
  private ToolchainManager toolchains;

  public Toolchains() {}

  /** Empty if the module has no toolchain. */
  static Optional<String> tool(MavenProject module, String name) {
    return Optional.ofNullable((Toolchain) module.getContextValue(KEY))
        .map(jdk -> jdk.findTool(name));
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) {
    if (event.getExecution().getArtifactId().equals("maven-compiler-plugin")) {
      event
          .getProject()
          .setContextValue(KEY, toolchains.getToolchainFromBuildContext("jdk", event.getSession()));
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}
}
