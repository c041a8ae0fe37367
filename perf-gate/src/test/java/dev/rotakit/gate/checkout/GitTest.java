package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitTest {
  @TempDir Path folder;

  @Test
  void anExportHasItsSubmodulesAndTagsAndLeavesTheRepositoryAsItWas() throws IOException {
    Repository inner = Repository.in(folder.resolve("inner"));
    inner.write("data", "inner").commit("inner");
    Repository user = Repository.in(folder.resolve("user"));
    user.git("submodule", "add", inner.root().toString(), "sub");
    String first =
        user.write("a/one", "1")
            .write("b/two", "2")
            .write(".gitattributes", "b export-ignore")
            .commit("first");
    user.git("tag", "-a", "v1", "-m", "v1");
    user.write("a/one", "11").commit("second");
    user.git("sparse-checkout", "set", "--skip-checks", "a", "sub");
    user.write("a/one", "stashed").git("stash");
    user.write("a/one", "staged").git("add", "a/one");
    Map<Path, Integer> before = user.write("a/one", "edited").write("a/new", "").contents();

    Git git = Git.around(user.root().resolve("a"));
    Path copy = folder.resolve("copy");
    git.export(first, copy);
    assertThat(git.hasUncommittedEdits()).isTrue();
    assertThat(git.changedFiles(new Commit(first, ""), Optional.empty()))
        .containsExactly(Path.of("a/one"), Path.of("a/new"));
    assertThat(git.changedFiles(new Commit(first, ""), Optional.of(git.commit("", "HEAD"))))
        .containsExactly(Path.of("a/one"));
    assertThat(user.contents()).isEqualTo(before);
    assertThat(List.of("a/one", "b/two", "sub/data"))
        .map(name -> Files.readString(copy.resolve(name)))
        .containsExactly("1", "2", "inner");
    assertThat(new Repository(copy).git("describe", "--dirty")).isEqualTo("v1");
  }

  @Test
  void historyFollowsFirstParentsAndABaseIsWhereABranchLeft() throws IOException {
    Repository user = Repository.in(folder);
    String start = user.commit("start");
    user.git("checkout", "-b", "side");
    user.commit("on the side");
    user.git("checkout", "main");
    user.commit("on main");
    Git git = Git.around(folder);
    Commit base = git.mergeBase(git.commit("", "main"), git.commit("", "side"));
    assertThat(base).isEqualTo(new Commit(start, "start"));
    user.git("merge", "side", "-m", "merged");
    assertThat(git.firstParents(base, git.commit("", "HEAD")))
        .map(Commit::subject)
        .containsExactly("on main", "merged");
  }

  @Test
  void whatIsMissingGetsItsRemedy() throws IOException {
    Repository origin = Repository.in(folder.resolve("origin"));
    origin.commit("start");
    origin.git("checkout", "-b", "work");
    origin.commit("work");
    origin.git(
        "clone",
        "--depth=1",
        "--no-single-branch",
        origin.root().toUri().toString(),
        folder.resolve("shallow").toString());
    Git shallow = Git.around(folder.resolve("shallow"));
    assertThatThrownBy(() -> shallow.commit("--against", "HEAD~1"))
        .hasMessageContainingAll("--against", "git fetch --unshallow");
    assertThatThrownBy(
            () -> shallow.mergeBase(shallow.commit("", "main"), shallow.commit("", "HEAD")))
        .hasMessageContainingAll("no common history", "fetch-depth");
    for (String ref : List.of("mian", "--all")) {
      assertThatThrownBy(() -> Git.around(origin.root()).commit("--against", ref))
          .hasMessageContainingAll("'" + ref + "'", "check the name");
    }
  }
}
