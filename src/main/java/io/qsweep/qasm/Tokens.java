package io.qsweep.qasm;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import io.qsweep.input.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's words, numbers and signs, read in order. Each error starts with its line. */
final class Tokens {
  private static final String NAME = "[\\p{L}\\p{Nl}_][\\p{L}\\p{M}\\p{N}_]*+";
  private static final String NUMBER = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(?<blank>\\s++|//[^\n]*+|/\\*.*?\\*/)|(?<name>%s)|(?<number>%s)|\"[^\"\n]*+\"|\\*\\*|/\\*|."
              .formatted(NAME, NUMBER));

  /** The text of the file's end is empty. */
  record Token(String text, int line, boolean isName, boolean isNumber) {
    InvalidInputException error(String message) {
      return new InvalidInputException("line " + line + ": " + message);
    }

    String quoted() {
      return text.isEmpty() ? "the end of the file" : Names.quote(text);
    }
  }

  private final List<Token> all = new ArrayList<>();
  private int next;

  /** The text has plain newlines. */
  Tokens(String text) {
    int line = 1;
    for (Matcher found = TOKEN.matcher(text); found.find(); ) {
      Token token =
          new Token(found.group(), line, found.start("name") >= 0, found.start("number") >= 0);
      if (found.start("blank") >= 0) {
        line += TextFiles.lineAt(token.text, token.text.length()) - 1;
      } else if (token.text.equals("/*")) {
        throw token.error("this comment never ends. Close it with */.");
      } else {
        TextFiles.requireReadable(token.text, token::line);
        all.add(token);
      }
    }
    all.add(new Token("", all.isEmpty() ? 1 : all.get(all.size() - 1).line, false, false));
  }

  Token peek() {
    return all.get(next);
  }

  /** The one after the next. */
  Token following() {
    return all.get(Math.min(next + 1, all.size() - 1));
  }

  boolean hasMore() {
    return next < all.size() - 1;
  }

  /** How many have been taken. */
  int position() {
    return next;
  }

  Token take() {
    return all.get(hasMore() ? next++ : next);
  }

  boolean isAt(String text) {
    return peek().text.equals(text);
  }

  /** Takes the next one if it is this. */
  boolean skip(String text) {
    boolean found = isAt(text);
    next += found ? 1 : 0;
    return found;
  }

  /** What is missing belongs on the line of the token before. */
  void expect(String text) {
    if (!skip(text)) {
      Token last = all.get(Math.max(0, next - 1));
      throw last.error(
          "expected '%s' after %s, but found %s. Add it, or correct what follows."
              .formatted(text, last.quoted(), peek().quoted()));
    }
  }

  Token name(String what) {
    if (!peek().isName) {
      throw unexpected(what);
    }
    return take();
  }

  /** A whole number in square brackets. One too large for an int reads as the largest. */
  int index() {
    expect("[");
    if (!peek().text.matches("\\d+")) {
      throw unexpected("a whole number");
    }
    int value = (int) Double.parseDouble(take().text);
    expect("]");
    return value;
  }

  /** One or more, with commas between. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (skip(","));
    return items;
  }

  /** The same in round brackets, which may be empty or absent. */
  <T> List<T> bracketed(Supplier<T> item) {
    if (!skip("(") || skip(")")) {
      return List.of();
    }
    List<T> items = list(item);
    expect(")");
    return items;
  }

  InvalidInputException unexpected(String wanted) {
    return peek().error("expected " + wanted + ", but found " + peek().quoted() + ". Correct it.");
  }
}
