package org.umaxpro.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Studies;
import org.umaxpro.it.Await;
import org.umaxpro.it.hosts.fixture.Diagonal;

/** Stopping, updating and adding sampler bundles in a running host. */
class LiveSwapIT {
  private static final Map<String, String> BUNDLES =
      Map.of("umaxpro", "org.umaxpro.sampler.maxpro", "sobol", "org.umaxpro.sampler.classic");

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeStudy() throws IOException {
    file = ShortColumn.writeQuick(folder);
  }

  @Test
  void theNextStudySeesEachChange() throws Exception {
    try (var host = OsgiHost.sharingApi(OsgiHost.Kind.FELIX, folder, "umaxpro-study")) {
      Studies studies = host.service(Studies.class);
      assertThatThrownBy(() -> draw(studies, "diagonal"))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("unknown sampler 'diagonal'", "halton, lhs, maximin");

      TestBundle plugin = TestBundle.of("diagonal", Diagonal.class, Diagonal.Sound.class);
      Bundle bundle = host.start(plugin.header("Implementation-Version", "1").writeTo(folder));
      assertThat(draw(studies, "diagonal").origin().orElseThrow().sampler().version())
          .isEqualTo("1");

      plugin.header("Implementation-Version", "2").writeTo(folder);
      bundle.update();
      assertThat(draw(studies, "diagonal").origin().orElseThrow().sampler().version())
          .isEqualTo("2");

      host.bundle(BUNDLES.get("umaxpro")).stop();
      assertThatThrownBy(() -> draw(studies, "umaxpro"))
          .hasMessageEndingWith("Installed: diagonal, halton, lhs, sobol, srs");
    }
  }

  @ParameterizedTest
  @CsvSource({"FELIX,umaxpro", "FELIX,sobol", "FELIX,lhs", "EQUINOX,umaxpro", "EQUINOX,sobol"})
  void aCallInFlightFinishesOrFailsCleanly(OsgiHost.Kind kind, String id) throws Exception {
    ExecutorService caller = Executors.newSingleThreadExecutor();
    try (var host = OsgiHost.sharingApi(kind, folder, "umaxpro-samplers")) {
      var request = SampleRequest.of(20, 3).withSeed(1);
      // Held at its first check, the call has most of its classes still to load.
      var held = new HoldingMonitor();
      Sampler old = host.services(Sampler.class, "(sampler.id=" + id + ")").get(0);
      Future<Design> call = caller.submit(() -> old.sample(request, held));
      held.entered.await();
      FrameworkUtil.getBundle(old.getClass()).update();
      host.refresh();
      held.released.countDown();

      Design expected =
          host.services(Sampler.class, "(sampler.id=" + id + ")").get(0).sample(request);
      try {
        assertThat(call.get()).isEqualTo(expected);
      } catch (ExecutionException e) {
        assertClean(e.getCause());
      }
    } finally {
      caller.shutdownNow();
    }
  }

  @ParameterizedTest
  @EnumSource
  void concurrentStudiesSurviveUpdatesAndNothingLeaks(OsgiHost.Kind kind) throws Exception {
    try (var host = OsgiHost.sharingApi(kind, folder, "umaxpro-study")) {
      Studies studies = host.service(Studies.class);
      Map<String, Design> expected =
          Map.of("umaxpro", draw(studies, "umaxpro"), "sobol", draw(studies, "sobol"));
      Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
      List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();
      var stop = new AtomicBoolean();
      Map<String, AtomicInteger> finished =
          Map.of("umaxpro", new AtomicInteger(), "sobol", new AtomicInteger());

      ExecutorService callers = Executors.newFixedThreadPool(4);
      try {
        List<Future<?>> calls = new ArrayList<>();
        for (String id : List.of("umaxpro", "umaxpro", "sobol", "sobol")) {
          calls.add(
              callers.submit(
                  () -> keepDrawing(studies, id, expected.get(id), finished.get(id), stop)));
        }
        for (int round = 0; round < 3; round++) {
          for (String id : BUNDLES.keySet()) {
            oldLoaders.add(loaderOf(host.bundle(BUNDLES.get(id))));
            host.bundle(BUNDLES.get(id)).update();
            host.refresh();
            int enough = finished.get(id).get() + 3;
            Await.until(
                "studies finish with the new bundle",
                () -> finished.get(id).get() >= enough || calls.stream().anyMatch(Future::isDone));
          }
        }
        stop.set(true);
        for (Future<?> call : calls) {
          call.get();
        }
      } finally {
        stop.set(true);
        callers.shutdown();
        assertThat(callers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
      }

      Await.until("the new threads have ended", () -> newThreads(threadsBefore).isEmpty());
      for (int attempt = 0;
          attempt < 20 && oldLoaders.stream().anyMatch(old -> old.get() != null);
          attempt++) {
        System.gc();
        Thread.sleep(100);
      }
      assertThat(oldLoaders).hasSize(6).extracting(WeakReference::get).containsOnlyNulls();
      // The designs from before the first update are still held, and have pinned nothing.
      assertThat(draw(studies, "umaxpro")).isEqualTo(expected.get("umaxpro"));
    }
  }

  private Void keepDrawing(
      Studies studies, String id, Design expected, AtomicInteger finished, AtomicBoolean stop)
      throws IOException, InterruptedException {
    while (!stop.get()) {
      try {
        assertThat(draw(studies, id)).isEqualTo(expected);
        finished.incrementAndGet();
      } catch (RuntimeException e) {
        assertClean(e);
        Thread.sleep(2);
      }
    }
    return null;
  }

  private static void assertClean(Throwable failure) {
    if (!(failure instanceof RuntimeException)
        || !String.valueOf(failure.getMessage()).matches(".*(unknown sampler|stopped).*")) {
      throw new AssertionError("the call did not fail cleanly", failure);
    }
  }

  private Design draw(Studies studies, String id) throws IOException {
    var overrides = SamplingOverrides.none().withSampler(id).withSize(8).withReplicates(2);
    return studies.read(file, overrides, Monitor.NONE).designs(Monitor.NONE).get(1);
  }

  private static WeakReference<ClassLoader> loaderOf(Bundle bundle) {
    return new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
  }

  /** The frameworks and Declarative Services start helpers on demand, and keep them. */
  private static List<String> newThreads(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !before.contains(thread))
        .map(Thread::getName)
        .filter(
            name ->
                !name.matches(
                    "(Felix|Equinox|Refresh Thread|Framework|SCR|Start Level|Bundle File).*"))
        .toList();
  }

  private static final class HoldingMonitor implements Monitor {
    final CountDownLatch entered = new CountDownLatch(1);
    final CountDownLatch released = new CountDownLatch(1);

    @Override
    public boolean isCancelled() {
      entered.countDown();
      try {
        released.await();
        return false;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return true;
      }
    }
  }
}
