package org.notchwork.audio.codec;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;

/** What a file holds beside its samples, in terms that no one format owns. */
public final class Metadata {
  /** The most bytes that are kept of one file's tags, pictures and other chunks. */
  public static final int MOST_BYTES = 1 << 24;

  /** The most tags, cues, loops or chunks, each. */
  public static final int MOST_ITEMS = 1 << 13;

  /** A piece of text, named in capitals as a Vorbis comment is: TITLE, ARTIST and so on. */
  public record Tag(String name, String value) {
    /** From NAME=value. Any other text is a comment. */
    public static Tag parse(String text) {
      int equals = text.indexOf('=');
      return equals > 0
          ? new Tag(text.substring(0, equals).toUpperCase(Locale.ROOT), text.substring(equals + 1))
          : new Tag("COMMENT", text);
    }
  }

  /** Cover art. The types are those of ID3, where 3 is the front cover. */
  public record Picture(int type, String mediaType, String description, byte[] data) {}

  /** A marked frame, or with a length a region. */
  public record Cue(long frame, long length, String label, String note) {}

  /**
   * A chunk, block or ID3 frame as it was found, for a target of the same kind.
   *
   * @param translated whether all that matters in it is also in the other fields
   */
  public record Chunk(Container origin, String id, byte[] body, boolean translated) {}

  /** What a kind of file may have room for. */
  public enum Part {
    TAGS,
    PICTURES,
    CUES,
    INSTRUMENT,
    BROADCAST,
    SPEAKERS
  }

  public final List<Tag> tags = new ArrayList<>();
  public final List<Picture> pictures = new ArrayList<>();
  public final List<Cue> cues = new ArrayList<>();
  public final List<Chunk> chunks = new ArrayList<>();
  public @Nullable Instrument instrument;

  /** The body of a Broadcast Wave chunk, which has the time code. */
  public byte @Nullable [] broadcast;

  /** Where the channels belong, in their order, if that is known. */
  public @Nullable Speakers speakers;

  /** Whether a WAV has the extensible format chunk. */
  public boolean extensible;

  /** Whether a WAV is an RF64, however short. */
  public boolean rf64;

  /** Whether the tags came as ID3, which is all that some players look for. */
  public boolean hasId3;

  private final Set<String> unread = new LinkedHashSet<>();
  private boolean wanted;
  private long bytesTaken;
  private int searches;

  /** Readers pass over tags, pictures and unknown chunks unless this is called first. */
  public void keepEverything() {
    wanted = true;
  }

  public boolean isWanted() {
    return wanted;
  }

  /** Whether a reader should take in something of this size; if it is too large, that is noted. */
  public boolean admits(long bytes, String what) {
    if (wanted && (bytes > MOST_BYTES - bytesTaken || chunks.size() >= MOST_ITEMS)) {
      lose(what + ", past the limits of 16 MB and " + MOST_ITEMS + " chunks");
      return false;
    }
    bytesTaken += wanted ? bytes : 0;
    return wanted;
  }

  /** Grows whenever a reader takes something in. */
  public long bytesTaken() {
    return bytesTaken;
  }

  /** Notes something that no target will get. */
  public void lose(String what) {
    if (unread.size() < 10) {
      unread.add(what);
    }
  }

  /** Adds to one of the lists, within the limit. */
  public <T> void add(List<T> list, T item) {
    if (list.size() < MOST_ITEMS) {
      list.add(item);
    } else {
      loseSurplus();
    }
  }

  private void loseSurplus() {
    lose("the tags, pictures, cues or loops after the first " + MOST_ITEMS);
  }

  public void addTag(String name, String value) {
    if (!value.isEmpty()) {
      add(tags, new Tag(name, value));
    }
  }

  /** For a poorer kind of tag, which a file may hold beside a richer one. */
  public void addTagIfAbsent(String name, String value) {
    if (maySearch() && valuesOf(name).isEmpty()) {
      addTag(name, value);
    }
  }

  /** Makes way for a richer kind of tag. */
  public void removeTags(String name) {
    if (maySearch()) {
      tags.removeIf(tag -> tag.name().equals(name));
    }
  }

  /** Bounds the time that a file of countless tags can take. */
  private boolean maySearch() {
    if (searches == MOST_ITEMS) {
      loseSurplus();
      return false;
    }
    searches++;
    return true;
  }

  /** Whether there is nothing but the format and the speakers. */
  public boolean isBare() {
    return tags.isEmpty()
        && pictures.isEmpty()
        && cues.isEmpty()
        && chunks.isEmpty()
        && instrument == null
        && broadcast == null;
  }

  public List<String> valuesOf(String name) {
    List<String> values = new ArrayList<>();
    for (Tag tag : tags) {
      if (tag.name().equals(name)) {
        values.add(tag.value());
      }
    }
    return values;
  }

  public List<Chunk> chunksFrom(Container origin) {
    List<Chunk> found = new ArrayList<>();
    for (Chunk chunk : chunks) {
      if (chunk.origin() == origin) {
        found.add(chunk);
      }
    }
    return found;
  }

  /**
   * Whether a WAV or an AIFF needs an ID3 tag made for it.
   *
   * @param ownTagsSuffice whether the format's own kind of tags holds all the texts
   */
  public boolean needsNewId3(Container target, boolean ownTagsSuffice) {
    for (Chunk chunk : chunksFrom(target)) {
      if (chunk.id().equalsIgnoreCase("id3 ")) {
        return false;
      }
    }
    return hasId3 || !ownTagsSuffice || !pictures.isEmpty();
  }

  /** Names what is lost in a file that holds only some parts, and the chunks of some origins. */
  public List<String> beyond(Set<Part> parts, Set<Container> origins) {
    Set<String> lost = new LinkedHashSet<>();
    for (Part part : Part.values()) {
      String name = parts.contains(part) ? null : nameIfPresent(part);
      if (name != null) {
        lost.add(name);
      }
    }
    for (Chunk chunk : chunks) {
      if (!chunk.translated() && !origins.contains(chunk.origin())) {
        lost.add(nameOf(chunk.origin(), chunk.id()));
      }
    }
    lost.addAll(unread);
    return new ArrayList<>(lost);
  }

  public static String nameOf(Container origin, String id) {
    return switch (origin) {
      case FLAC -> "the " + id + " block";
      case MP3 -> "the ID3 frame " + Fields.printable(id);
      default -> "the " + Fields.printable(id.substring(0, 4)) + " chunk";
    };
  }

  private @Nullable String nameIfPresent(Part part) {
    return switch (part) {
      case TAGS -> tags.isEmpty() ? null : "the tags";
      case PICTURES -> pictures.isEmpty() ? null : "the pictures";
      case CUES -> cues.isEmpty() ? null : "the cues";
      case INSTRUMENT -> instrument == null ? null : "the loops and the base note";
      case BROADCAST -> broadcast == null ? null : "the broadcast data (bext) with its time code";
      case SPEAKERS -> speakers == null || speakers.goWithoutSaying() ? null : "the speaker layout";
    };
  }
}
