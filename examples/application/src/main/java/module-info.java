module com.example.application {
  requires dev.rotakit.plugins;
}
