package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitTest {
  @TempDir Path folder;

  @Test
  void eachCommitOfAHistoryFollowsItsParentAndABaseIsWhereABranchLeft() throws IOException {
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
    Commit head = git.commit("", "HEAD");
    assertThat(git.lineFrom(base, head))
        .map(Commit::subject)
        .containsExactly("start", "on main", "merged");
    assertThat(git.lineFrom(git.commit("", "side"), head))
        .map(Commit::subject)
        .containsExactly("on the side", "merged");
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
