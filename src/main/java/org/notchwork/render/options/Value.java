package org.notchwork.render.options;

/** What follows a flag's name. */
enum Value {
  NONE,
  /** Optional, so never the next word: text after =, or digits after a letter. */
  ATTACHED,
  TEXT,
  NUMBER,
  /** A number above 0. */
  POSITIVE,
  /** A whole number, of which Csound reads only the leading digits. */
  COUNT;

  boolean isRequired() {
    return this != NONE && this != ATTACHED;
  }

  /** Whether more letters may follow the digits in one word, as in -m0d. */
  boolean endsWithItsDigits() {
    return this == ATTACHED || this == NUMBER || this == COUNT;
  }

  void check(Given given) {
    if (this == TEXT && given.text().isEmpty()) {
      throw given.argument().error(given.name() + " needs a value");
    }
    if (this == NUMBER || this == POSITIVE || this == COUNT) {
      double number = given.number();
      if ((this == POSITIVE && number <= 0) || (this == COUNT && number < 0)) {
        throw given.error("the value must be above 0, not " + given.text());
      }
    }
  }
}
