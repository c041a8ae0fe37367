package dev.rotakit.plugins;

import static java.util.Map.entry;

import com.google.common.collect.ForwardingList;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLists;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import kotlinx.collections.immutable.ExtensionsKt;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.collections4.list.CursorableLinkedList;
import org.apache.commons.collections4.list.GrowthList;
import org.apache.commons.collections4.list.SetUniqueList;
import org.apache.commons.collections4.list.TreeList;
import org.eclipse.collections.impl.list.fixed.ArrayAdapter;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.list.mutable.ListAdapter;
import org.eclipse.collections.impl.list.mutable.MultiReaderFastList;

/** The lists that applications have, and what they wrap them in, by name. */
@SuppressWarnings({"JdkObsolete", "deprecation"}) // Users have such lists.
final class ListKinds {
  static final Map<String, UnaryOperator<List<Integer>>> BASES =
      new TreeMap<>(
          Map.<String, UnaryOperator<List<Integer>>>ofEntries(
              entry("ArrayList", ArrayList::new),
              entry("LinkedList", LinkedList::new),
              entry("CopyOnWriteArrayList", CopyOnWriteArrayList::new),
              entry("Vector", Vector::new),
              entry("Stack", values -> filled(new Stack<>(), values)),
              entry("Arrays.asList", values -> Arrays.asList(values.toArray(Integer[]::new))),
              entry("Ints.asList", values -> Ints.asList(Ints.toArray(values))),
              entry("TreeList", TreeList::new),
              entry("CursorableLinkedList", CursorableLinkedList::new),
              entry("FastList", FastList::newList),
              entry("MultiReaderFastList", MultiReaderFastList::newList),
              entry("ArrayAdapter", values -> ArrayAdapter.adapt(values.toArray(Integer[]::new))),
              entry("IntArrayList", IntArrayList::new),
              entry("IntLists.synchronize", v -> IntLists.synchronize(new IntArrayList(v))),
              entry("ObjectArrayList", ObjectArrayList::new),
              entry(
                  "SetUniqueList", values -> SetUniqueList.setUniqueList(new ArrayList<>(values))),
              entry("a persistent list's builder", v -> ExtensionsKt.toPersistentList(v).builder()),
              entry("a subclass that keeps a copy", Mirrored::new),
              entry("taking only some writes", Rationed::new),
              entry("counting writes as changes", Jumpy::new)));

  static final Map<String, UnaryOperator<List<Integer>>> WRAPPERS =
      new TreeMap<>(
          Map.<String, UnaryOperator<List<Integer>>>ofEntries(
              entry("subList", list -> list.subList(1, list.size() - 1)),
              entry("synchronized", Collections::synchronizedList),
              entry("checked", list -> Collections.checkedList(list, Integer.class)),
              entry("reversed", ListKinds::reversed),
              entry("Lists.reverse", Lists::reverse),
              entry("ForwardingList", ListKinds::forwarding),
              entry("fixedSizeList", ListUtils::fixedSizeList),
              entry("predicatedList", list -> ListUtils.predicatedList(list, x -> x != null)),
              entry("GrowthList", GrowthList::growthList),
              entry("ListAdapter", ListAdapter::adapt),
              entry("asSynchronized", list -> ListAdapter.adapt(list).asSynchronized())));

  private ListKinds() {}

  /** The JDK's view where it has one, and else Guava's. */
  @SuppressWarnings("unchecked")
  static List<Integer> reversed(List<Integer> list) {
    try {
      return Runtime.version().feature() < 21
          ? Lists.reverse(list)
          : (List<Integer>) List.class.getMethod("reversed").invoke(list);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Integer> filled(List<Integer> list, List<Integer> values) {
    list.addAll(values);
    return list;
  }

  private static List<Integer> forwarding(List<Integer> list) {
    return new ForwardingList<>() {
      @Override
      protected List<Integer> delegate() {
        return list;
      }
    };
  }

  /** Each write invalidates every other iterator. */
  private static final class Jumpy extends AbstractList<Integer> {
    private final List<Integer> values;

    Jumpy(List<Integer> values) {
      this.values = new ArrayList<>(values);
    }

    @Override
    public Integer get(int index) {
      return values.get(index);
    }

    @Override
    public Integer set(int index, Integer value) {
      modCount++;
      return values.set(index, value);
    }

    @Override
    public int size() {
      return values.size();
    }
  }

  /** It prints as its copy, which only its own {@code set} keeps in step. */
  @SuppressWarnings("serial")
  private static final class Mirrored extends CopyOnWriteArrayList<Integer> {
    private final List<Integer> copy;

    Mirrored(List<Integer> values) {
      super(values);
      copy = new ArrayList<>(values);
    }

    @Override
    public Integer set(int index, Integer value) {
      copy.set(index, value);
      return super.set(index, value);
    }

    @Override
    public String toString() {
      return copy.toString();
    }
  }

  @SuppressWarnings("serial")
  private static final class Rationed extends ArrayList<Integer> {
    private int writes = 40;

    Rationed(List<Integer> values) {
      super(values);
    }

    @Override
    public Integer set(int index, Integer value) {
      if (writes-- == 0) {
        throw new IllegalStateException("full");
      }
      return super.set(index, value);
    }
  }
}
