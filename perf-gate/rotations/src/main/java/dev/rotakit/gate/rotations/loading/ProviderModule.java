package dev.rotakit.gate.rotations.loading;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.V17;

import dev.rotakit.RotationAlgorithm;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Lets a service loader find what a modular jar only {@code provides}.
 *
 * <p>Plugins run on a class path here, where that clause means nothing and a static {@code
 * provider()} method is never called. So a generated module provides a stand-in for each, whose own
 * {@code provider()} creates the real one.
 */
final class ProviderModule {
  static final String FACTORY = "provider";

  private static final String NAME = "rotakit.provided";
  private static final String API_NAME = "rotakit.api";

  private final Map<String, String> byStandIn = new LinkedHashMap<>();

  ProviderModule(Set<String> providers) {
    providers.forEach(provider -> byStandIn.put(standInFor(provider), provider));
  }

  static String standInFor(String provider) {
    return NAME + "." + provider.replace('.', '$');
  }

  boolean has(String standIn) {
    return byStandIn.containsKey(standIn);
  }

  void defineIn(ClassLoader loader) {
    if (byStandIn.isEmpty()) {
      return;
    }
    String service = RotationAlgorithm.class.getName();
    // The resolver wants some module to export the service. No class is ever loaded from this one.
    ModuleDescriptor api =
        ModuleDescriptor.newModule(API_NAME)
            .exports(RotationAlgorithm.class.getPackageName())
            .build();
    ModuleDescriptor standIns =
        ModuleDescriptor.newOpenModule(NAME)
            .requires(API_NAME)
            .provides(service, List.copyOf(byStandIn.keySet()))
            .build();
    Configuration resolved =
        ModuleLayer.boot()
            .configuration()
            .resolve(finder(api, standIns), ModuleFinder.of(), Set.of(NAME));
    ClassLoader nowhere = new ClassLoader(null) {};
    ModuleLayer.Controller layer =
        ModuleLayer.defineModules(
            resolved, List.of(ModuleLayer.boot()), name -> name.equals(NAME) ? loader : nowhere);
    Module module = layer.layer().findModule(NAME).orElseThrow();
    layer.addReads(module, loader.getUnnamedModule());
    layer.addReads(module, RotationAlgorithm.class.getModule());
  }

  byte[] classFile(String standIn, ClassLoader loader) {
    String provider = Objects.requireNonNull(byStandIn.get(standIn));
    Type real = Type.getObjectType(provider.replace('.', '/'));
    Type service = Type.getType(RotationAlgorithm.class);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(V17, ACC_PUBLIC, standIn.replace('.', '/'), null, "java/lang/Object", null);
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_PUBLIC | ACC_STATIC, new Method(FACTORY, service, new Type[0]), null, null, writer);
    factoryOf(provider, loader)
        .ifPresentOrElse(
            factory -> code.invokeStatic(real, factory),
            () -> {
              code.newInstance(real);
              code.dup();
              code.invokeConstructor(real, Method.getMethod("void <init> ()"));
            });
    code.checkCast(service);
    code.returnValue();
    code.endMethod();
    return writer.toByteArray();
  }

  /** If the class cannot be loaded, the stand-in's call will say why. */
  private static Optional<Method> factoryOf(String provider, ClassLoader loader) {
    try {
      return Optional.of(loader.loadClass(provider).getMethod(FACTORY))
          .filter(method -> Modifier.isStatic(method.getModifiers()))
          .map(Method::getMethod);
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  private static ModuleFinder finder(ModuleDescriptor... descriptors) {
    Set<ModuleReference> all =
        Stream.of(descriptors).map(Fileless::new).collect(Collectors.toSet());
    return new ModuleFinder() {
      @Override
      public Optional<ModuleReference> find(String name) {
        return all.stream().filter(module -> module.descriptor().name().equals(name)).findAny();
      }

      @Override
      public Set<ModuleReference> findAll() {
        return all;
      }
    };
  }

  private static final class Fileless extends ModuleReference {
    Fileless(ModuleDescriptor descriptor) {
      super(descriptor, null);
    }

    @Override
    public ModuleReader open() {
      throw new UnsupportedOperationException("a generated module has no files");
    }
  }
}
