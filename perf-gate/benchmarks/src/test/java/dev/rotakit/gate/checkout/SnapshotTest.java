package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a side's copy holds before its build. */
class SnapshotTest {
  @TempDir Path folder;
  private Repository user;
  private int copies;

  @BeforeEach
  void create() throws IOException {
    user = Repository.in(folder.resolve("user"));
  }

  private Leftovers leftovers(boolean hasOwnCommand) {
    return new Leftovers(user.root().resolve("cache"), hasOwnCommand);
  }

  private Snapshot workingTree() throws IOException {
    return Snapshot.ofWorkingTree(Git.around(user.root()), leftovers(false));
  }

  private Path copyOf(Snapshot snapshot) throws IOException {
    Path copy = folder.toRealPath().resolve("copies/" + copies++);
    assertThat(snapshot.writeTo(copy)).isTrue();
    IgnoredFiles.of(workingTree(), leftovers(false)).copyTo(copy);
    Folders.mendLinks(user.root(), copy);
    return copy;
  }

  private Path copyOf(String commit) throws IOException {
    return copyOf(Snapshot.of(Git.around(user.root()), commit));
  }

  private static List<String> contents(Path copy) throws IOException {
    List<String> all = new ArrayList<>();
    for (Path file : Folders.files(copy)) {
      if (!Folders.withSlashes(file).matches("(.*/)?\\.git.*")) {
        all.add(Folders.withSlashes(file) + "=" + Files.readString(copy.resolve(file)));
      }
    }
    return all;
  }

  private Repository addSubmodule(String path) throws IOException {
    Repository inner = Repository.in(folder.resolve("inner"));
    inner.write("data", "first").commit("first");
    user.git("submodule", "add", inner.root().toString(), path);
    return inner;
  }

  @Test
  void aCopyHasTheBranchesTagsAndSubmodulesAndLeavesTheRepositoryAsItWas() throws IOException {
    addSubmodule("sub");
    String first =
        user.write("a/one", "1")
            .write("b/two", "2")
            .write(".gitattributes", "b export-ignore")
            .commit("first");
    user.git("tag", "-a", "v1", "-m", "v1");
    String second = user.write("a/one", "11").commit("second");
    user.git("sparse-checkout", "set", "--skip-checks", "a", "sub");
    user.write("a/one", "stashed").git("stash");
    user.write("a/one", "staged").git("add", "a/one");
    Map<Path, Integer> before =
        user.write("a/one", "edited").write("sub/data", "edited").write("sub/new", "").contents();

    Path old = copyOf(first);
    assertThat(contents(old)).containsExactly("a/one=1", "b/two=2", "sub/data=first");
    assertThat(contents(copyOf(workingTree())))
        .containsExactly("a/one=edited", "b/two=2", "sub/data=edited", "sub/new=");
    assertThat(new Repository(old).git("describe", "--dirty")).isEqualTo("v1");
    assertThat(new Repository(old).git("rev-parse", "main")).isEqualTo(second);
    assertThat(user.contents()).isEqualTo(before);
  }

  @Test
  void everyKindOfEditIsCopiedAndChangesTheIdentity() throws IOException {
    user.write("gone", "")
        .write("hidden", "old")
        .write("turns", "file")
        .write("renamed", "r")
        .commit("start");
    user.git("update-index", "--assume-unchanged", "hidden");
    Set<String> identities = new HashSet<>(Set.of(workingTree().identity()));
    user.write("hidden", "new");
    assertThat(identities.add(workingTree().identity())).isTrue();
    Files.delete(user.root().resolve("gone"));
    assertThat(identities.add(workingTree().identity())).isTrue();
    Files.delete(user.root().resolve("turns"));
    user.write("turns/folder", "f").git("mv", "renamed", "moved");
    assertThat(identities.add(workingTree().identity())).isTrue();
    user.git("tag", "v2");
    assertThat(identities.add(workingTree().identity())).isTrue();
    assertThat(identities).contains(workingTree().identity());
    assertThat(contents(copyOf(workingTree())))
        .containsExactly("hidden=new", "moved=r", "turns/folder=f");
  }

  @Test
  void aFileThatIsEditedWhileWeCopyIsNoticed() throws IOException {
    user.commit("start");
    user.write("file", "noted");
    Snapshot noted = workingTree();
    user.write("file", "later");
    assertThat(noted.writeTo(folder.resolve("copy"))).isFalse();
  }

  @Test
  void bothSidesGetIgnoredDataButNoBuildsOutput() throws IOException {
    String old = user.write("pom.xml", "").write("data/was-tracked", "old").commit("start");
    user.git("rm", "--quiet", "--cached", "data/was-tracked");
    user.write(".gitignore", "data\ntarget\nout\ncache\n").commit("ignore");
    user.write("data/big", "downloaded")
        .write("data/was-tracked", "new")
        .write("data/build/part", "p");
    user.write("target/app.jar", "")
        .write("removed/target/classes/stale", "")
        .write("build/libs/unignored.jar", "")
        .write("cache/entry", "");
    user.write("out/A.class", "").write("out/resource", "");

    assertThat(contents(copyOf(old)))
        .containsExactly(
            "data/big=downloaded",
            "data/build/part=p",
            "data/was-tracked=old",
            "out/A.class=",
            "out/resource=",
            "pom.xml=");
    assertThat(contents(copyOf(workingTree()))).hasSize(6).contains("data/was-tracked=new");
    assertThat(IgnoredFiles.of(workingTree(), leftovers(true)).stamps().keySet())
        .hasSize(3)
        .allMatch(file -> file.startsWith("data"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLinkLeadsWhereItDidButNeverBackIntoTheCheckout() throws IOException {
    Files.writeString(folder.resolve("outside"), "outside");
    user.write("file", "old");
    Files.createSymbolicLink(user.root().resolve("up"), Path.of("../outside"));
    Files.createSymbolicLink(user.root().resolve("absolute"), user.root().resolve("file"));
    String old = user.commit("start");
    user.write("file", "new");
    assertThat(contents(copyOf(old))).containsExactly("absolute=old", "file=old", "up=outside");
  }

  @Test
  void aSubmoduleIsFoundAfterItHasMovedOrGone() throws IOException {
    addSubmodule("before");
    String old = user.commit("start");
    user.git("mv", "before", "after");
    user.commit("move");
    assertThat(contents(copyOf(old))).containsExactly("before/data=first");
    user.git("rm", "--quiet", "after");
    user.commit("remove");
    assertThat(contents(copyOf(old))).containsExactly("before/data=first");
  }

  @Test
  void aSubmoduleThatLacksAnEarlierCommitGetsItsRemedy() throws IOException {
    addSubmodule("sub");
    String absent = "1".repeat(user.commit("start").length());
    user.git("update-index", "--cacheinfo", "160000," + absent + ",sub");
    user.git("commit", "--quiet", "-m", "older");
    assertThatThrownBy(() -> copyOf("HEAD")).hasMessageContaining("git fetch origin " + absent);
  }
}
