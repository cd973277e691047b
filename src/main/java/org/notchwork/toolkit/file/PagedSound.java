package org.notchwork.toolkit.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.unit.Fault;

/** A sound file that is read in any order, through a cache of pages whose size is bounded. */
public final class PagedSound {
  public static final int PAGE_FRAMES = 1 << 13;

  /** Opens the file at its start. */
  interface Opener {
    SoundInput open() throws IOException;
  }

  /** The pages of all files, oldest first, and the few files that are kept open. */
  static final class Cache {
    private static final long MOST_SAMPLES = 1 << 23;
    private static final int MOST_OPEN = 32;

    private final Deque<Page> pages = new ArrayDeque<>();
    private final Deque<PagedSound> open = new ArrayDeque<>();
    private long samples;

    private record Page(PagedSound sound, long index, int length) {}

    private void add(PagedSound sound, long index, double[] page) {
      sound.pages.put(index, page);
      pages.add(new Page(sound, index, page.length));
      for (samples += page.length; samples > MOST_SAMPLES && pages.size() > 1; ) {
        Page oldest = pages.remove();
        oldest.sound().pages.remove(oldest.index());
        samples -= oldest.length();
      }
    }

    private void opened(PagedSound sound) {
      open.remove(sound);
      open.add(sound);
      if (open.size() > MOST_OPEN) {
        open.remove().close();
      }
    }

    void close() {
      while (!open.isEmpty()) {
        open.remove().close();
      }
    }
  }

  public final SoundFormat format;
  public final long frames;

  private final Opener opener;
  private final Cache cache;
  private final Map<Long, double[]> pages = new HashMap<>();
  private @Nullable SoundInput reader;
  private long nextPage;

  PagedSound(Opener opener, Cache cache) {
    this.opener = opener;
    this.cache = cache;
    try (SoundInput first = opener.open()) {
      format = first.format();
      frames = first.frames().isPresent() ? first.frames().getAsLong() : first.skip(Long.MAX_VALUE);
    } catch (IOException e) {
      throw Fault.unreadable(e);
    }
  }

  /** The interleaved frames of a page inside the file, with zeros after its end. */
  public double[] page(long index) {
    double[] page = pages.get(index);
    try {
      return page != null ? page : load(index);
    } catch (IOException e) {
      close();
      throw Fault.unreadable(e);
    }
  }

  private double[] load(long index) throws IOException {
    if (reader == null || nextPage > index) {
      close();
      reader = opener.open();
      nextPage = 0;
      cache.opened(this);
    }
    // A coded file has to be decoded up to the page anyway, so the pages on the way are kept.
    if (!reader.isCoded()) {
      reader.skip((index - nextPage) * PAGE_FRAMES);
      nextPage = index;
    }
    while (true) {
      double[] page = new double[PAGE_FRAMES * format.channels()];
      reader.read(page, PAGE_FRAMES);
      if (!pages.containsKey(nextPage)) {
        cache.add(this, nextPage, page);
      }
      if (nextPage++ == index) {
        return page;
      }
    }
  }

  private void close() {
    try {
      if (reader != null) {
        reader.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      reader = null;
    }
  }
}
