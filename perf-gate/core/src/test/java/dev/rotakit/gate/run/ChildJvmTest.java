package dev.rotakit.gate.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChildJvmTest {
  @Test
  void onlyWhoeverHasThePasswordIsTakenForTheChild() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = new ServerSocket(0, 2, loopback);
        ChildJvm child = new ChildJvm(List.of(), Idle.class, List.of(), Writer.nullWriter());
        Socket stranger = new Socket(loopback, server.getLocalPort());
        Socket fork = new Socket(loopback, server.getLocalPort())) {
      new DataOutputStream(stranger.getOutputStream()).writeLong(1);
      new DataOutputStream(fork.getOutputStream()).writeLong(2);
      try (Socket taken = child.accept(server, 2, Duration.ofSeconds(30))) {
        assertThat(taken.getPort()).isEqualTo(fork.getLocalPort());
      }
    }
  }

  static final class Idle {
    private Idle() {}

    public static void main(String[] args) throws IOException {
      System.in.transferTo(System.out);
    }
  }
}
