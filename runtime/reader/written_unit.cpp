#include "runtime/reader/written_unit.hpp"

#include <algorithm>

#include "runtime/reader/factors.hpp"
#include "runtime/units/unit_grammar.hpp"
#include "runtime/units/units.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_digit;
using support::is_letter;
using support::take_any;
using support::trim;

constexpr std::string_view openers = "([{<";
constexpr std::string_view closers = ")]}>";
constexpr auto nowhere = std::string_view::npos;
constexpr const char* lost_micro = "its heading may have lost a µ";

bool ends_in(std::string_view text, std::string_view characters) {
  return !text.empty() && characters.find(text.back()) != nowhere;
}

bool is_gap_at(std::string_view text, std::size_t place) {
  if (text[place] == '-') return place + 1 < text.size() && is_letter(text[place + 1]);
  return std::string_view{" \t_.,:;=/|@\"'()[]{}<>"}.find(text[place]) != nowhere;
}

/// A word also starts within 5um and radiusµm.
bool starts_word(std::string_view text, std::size_t place) {
  std::string_view rest = text.substr(place);
  if (is_gap_at(text, place)) return false;
  return place == 0 || is_gap_at(text, place - 1) || take_any(rest, {"µ", "μ", "°", "%"}) ||
         (is_digit(text[place - 1]) && is_letter(text[place]));
}

/// A part of a text, with what surrounds it.
struct Place {
  Place(std::string_view text, std::string_view part)
      : before(text.begin(), part.begin()), after(part.end(), text.end()) {}

  [[nodiscard]] bool follows(std::string_view characters) const {
    const std::vector<std::string> words = support::words_in(before);
    return ends_in(trim(before), characters) || (!words.empty() && words.back() == "in");
  }
  [[nodiscard]] bool precedes(std::string_view characters, std::string_view word) const {
    const std::vector<std::string> words = support::words_in(after);
    return trim(after).find_first_of(characters) == 0 || (!words.empty() && words[0] == word);
  }
  [[nodiscard]] bool is_in_brackets() const {
    const std::size_t opener = before.find_last_of(openers);
    return opener != nowhere && before.find_first_of(closers, opener) == nowhere;
  }

  std::string_view before;
  std::string_view after;
};

/// R turns a slash into a point, but it leaves no brackets.
std::string as_unit(std::string_view words, const Place& place, Dimension dimension) {
  if (place.is_in_brackets() || find_unit(words, dimension)) return std::string{words};
  return support::replace_all(std::string{words}, ".", "_");
}

/// The longest run of words from `start` that is a unit, if it is one of this dimension.
std::string_view unit_from(std::string_view text, std::size_t start, Dimension dimension) {
  constexpr std::size_t longest = 64;
  for (std::size_t end = std::min(text.size(), start + longest); end > start; --end) {
    const std::string_view words = text.substr(start, end - start);
    const bool closes_bracket = ends_in(words, closers) && words.find_first_of(openers) != nowhere;
    if (end < text.size() && !is_gap_at(text, end) && words != "%") continue;
    if (is_gap_at(text, end - 1) && !closes_bracket) continue;
    // The grammar drops braces, as LaTeX's, and would make a prefix of the letter in "R p {m}".
    if (words.find(" {") != nowhere) continue;
    // Nor does a subscript multiply the unit in brackets after it, as in "eta_m (Pa s m)".
    const std::size_t bracket = words.find(" (");
    if (bracket != nowhere && !ends_in(words.substr(0, bracket), "/") &&
        !words.substr(0, bracket).ends_with("per"))
      continue;
    if (find_unit(as_unit(words, {text, words}, dimension), dimension)) return words;
    if (!read_unit(plain_spelling(words)).empty()) break;
  }
  return {};
}

bool is_meant_as_unit(std::string_view words, const Place& place) {
  const bool is_time_of_day = support::lower_case(words) == "pm" &&
                              place.before.find(':') != nowhere &&
                              ends_in(trim(place.before), "0123456789");
  if (is_time_of_day || place.precedes("/", "per")) return false;
  if (place.follows("([{<,;:/")) return true;
  // A power of ten may be a factor, a first letter the name, and P or P1 anything.
  if (std::string_view rest = words; take_times(rest) || take_power_of_ten(rest)) return false;
  if (place.before.empty() && words.find_first_of(" _") == 1) return false;
  const bool is_slight =
      (words.size() == 1 && words != "%") || words.substr(1) == "1" || words == "of";
  return !is_slight || (!place.before.empty() && support::words_in(place.after).empty());
}

/// What stands where only a unit would: in the last brackets, or after a slash.
WrittenUnit marked_as_unit(std::string_view text) {
  for (std::size_t cut = 1; cut < text.size(); ++cut) {
    const std::string_view ending = text.substr(cut);
    const bool is_bracketed = unbracketed(ending) != ending;
    if (!is_bracketed && ending[0] != '/') continue;
    const std::string_view unit = unbracketed(is_bracketed ? ending : trim(ending.substr(1)));
    return {.text = std::string{unit},
            .is_bracketed = is_bracketed,
            .doubt = unit.find_first_of("_.") == 0 ? lost_micro : "",
            .rest = std::string{text.substr(0, cut)}};
  }
  const bool has_brackets = text.find_first_of("([") != nowhere;
  return {.text = needs_calibration(text) ? std::string{trim(text)} : "",
          .doubt = has_brackets ? "its brackets may hold another" : "",
          .rest = std::string{text}};
}

/// Programs that allow only ASCII in a name turn the µ of (µm) into one more gap, or into &micro;.
bool may_have_lost_micro(const WrittenUnit& unit, std::string_view before, Dimension dimension) {
  constexpr std::array traces{"__", "..", "._", "_.", " _", "( ", "[ ", "? ", "?_", ";"};
  const auto is_trace = [before](std::string_view trace) { return before.ends_with(trace); };
  return dimension != Dimension::angle && find_unit("u" + unit.text, dimension) &&
         std::ranges::any_of(traces, is_trace);
}

WrittenUnit known_unit(std::string_view text, std::string_view words, Dimension dimension) {
  const Place place{text, words};
  WrittenUnit unit{.text = as_unit(words, place, dimension),
                   .is_bracketed = place.is_in_brackets(),
                   .rest = std::string{place.before} + ' ' + std::string{place.after}};
  const std::vector<std::string> words_before = support::words_in(place.before);
  const bool follows_number = !words_before.empty() && is_digit(words_before.back().back());
  if (!unit.is_bracketed && (follows_number || unit.rest.find_first_of("([") != nowhere))
    unit.doubt = "its heading may mean another unit";
  if (may_have_lost_micro(unit, place.before, dimension)) unit.doubt = lost_micro;
  return unit;
}

WrittenUnit find_written_unit(std::string_view text, Dimension dimension) {
  std::vector<WrittenUnit> found;
  for (const std::string_view words : units_in(text, dimension)) {
    // In "(hundreds of m)" the other words are part of the unit.
    const Place place{text, words};
    if (!place.is_in_brackets() || (place.follows("([{<,;:") && place.precedes(")]}>,;@", "at")))
      found.push_back(known_unit(text, words, dimension));
  }
  if (found.empty()) return marked_as_unit(text);
  WrittenUnit best = std::ranges::max(found, {}, [](const WrittenUnit& unit) {
    return std::pair{unit.is_bracketed, unit.doubt.empty()};
  });
  if (!best.is_bracketed && needs_calibration(best.rest)) return {std::string{trim(text)}};
  for (const WrittenUnit& other : found) {
    if (find_unit(other.text, dimension) == find_unit(best.text, dimension)) continue;
    if (other.is_bracketed) return {best.text + " or " + other.text};
    best.doubt = "its heading also has the unit " + support::in_quotes(other.text);
  }
  return best;
}

}  // namespace

std::vector<std::string_view> units_in(std::string_view text, Dimension dimension) {
  std::vector<std::string_view> units;
  for (std::size_t start = 0; start < text.size(); ++start) {
    if (!starts_word(text, start)) continue;
    const std::string_view words = unit_from(text, start, dimension);
    if (words.empty() || !is_meant_as_unit(words, {text, words})) continue;
    units.push_back(words);
    start += words.size();
  }
  return units;
}

WrittenUnit read_written_unit(std::string_view heading, Dimension dimension) {
  constexpr std::size_t longest = 500;
  const std::string text = with_plain_gaps(heading.substr(0, longest));
  WrittenUnit unit = find_written_unit(text, dimension);
  // Without a known unit, a factor may stand anywhere.
  std::string rest = find_unit(unit.text, dimension) ? unit.rest : text;
  unit.factor = take_out_factor(rest);
  if (unit.factor) unit.rest = rest;
  if (hints_at_scaling(rest)) unit.doubt = "its heading may scale it";
  if (heading.size() > longest) unit.doubt = "its heading is too long to be read whole";
  return unit;
}

std::string with_plain_gaps(std::string_view text) {
  std::string plain{text};
  const auto replace = [&plain](std::initializer_list<std::string_view> forms, const char* by) {
    for (const auto form : forms) plain = support::replace_all(std::move(plain), form, by);
  };
  replace({"\u00A0", "\u2009", "\u202F", "\n"}, " ");
  replace({"（", "［", "【", "〔", "⟨", "«"}, "(");
  replace({"）", "］", "】", "〕", "⟩", "»"}, ")");
  return plain;
}

std::string_view unbracketed(std::string_view text) {
  const std::size_t kind = text.size() < 2 ? nowhere : openers.find(text.front());
  if (kind == nowhere || text.back() != closers[kind]) return text;
  const std::string_view inner = text.substr(1, text.size() - 2);
  // The ends of "(L) Theta(R)" are no pair.
  return inner.find(closers[kind]) < inner.find(openers[kind]) ? text : trim(inner);
}

}  // namespace capdip::cases
