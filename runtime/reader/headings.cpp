#include "runtime/reader/headings.hpp"

#include <algorithm>
#include <map>

#include "runtime/reader/error_headings.hpp"
#include "runtime/reader/summary_rows.hpp"
#include "runtime/units/unit_grammar.hpp"
#include "runtime/units/units.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

using support::is_one_of;
using support::trim;

constexpr std::size_t longest_heading = 120;
constexpr ParameterSet of_format_1{contact_angle, ca, radius, viscosity, tension, speed};

/// The words of a name in lower case, without the signs of LaTeX.
std::vector<std::string> words_of(std::string_view text) {
  std::string name = support::canonical_name(text);
  std::erase_if(name, [](char c) { return c == '$' || c == '\\' || c == '{' || c == '}'; });
  std::ranges::replace_if(
      name, [](char c) { return c == '.' || c == ','; }, '_');
  std::vector<std::string> words;
  for (const std::string_view word : support::split(name, '_')) {
    if (!word.empty()) words.emplace_back(word);
  }
  return words;
}

std::string key_of(std::string_view text) { return support::joined(words_of(text), ""); }

std::multimap<std::string, Meaning> all_names() {
  std::multimap<std::string, Meaning> names;
  for (const ParameterInfo& info : parameters()) {
    if (info.topics == 0) continue;
    names.emplace(key_of(info.name), Meaning{info.id, Rank::name});
    for (const auto text : info.headings().synonyms)
      names.emplace(key_of(text), Meaning{info.id, Rank::synonym});
    for (const auto text : info.headings().symbols)
      names.emplace(key_of(text), Meaning{info.id, Rank::symbol});
  }
  // Goniometers write these, the second for the mean of both sides.
  for (const char* angle : {"ca", "ca(m)"})
    names.emplace(angle, Meaning{contact_angle, Rank::synonym, {}, Dimension::angle});
  for (const char* kinematic : {"kinematicviscosity", "nu", "ν"}) {
    names.emplace(kinematic, Meaning{viscosity, Rank::symbol, {}, Dimension::diffusion});
  }
  return names;
}

std::vector<Meaning> named_exactly(const std::vector<std::string>& words) {
  static const std::multimap<std::string, Meaning> names = all_names();
  std::vector<Meaning> meanings;
  for (auto [it, end] = names.equal_range(support::joined(words, "")); it != end; ++it) {
    meanings.push_back(it->second);
  }
  return meanings;
}

/// Also with a qualifier, as in "mean radius", or with its symbol, as in "radius R".
std::vector<Meaning> named(std::string_view text) {
  std::vector<std::string> words = words_of(text);
  std::vector<Meaning> meanings = named_exactly(words);
  if (!meanings.empty() || words.size() < 2) return meanings;
  std::erase_if(words, is_qualifier);
  meanings = named_exactly(words);
  if (meanings.empty() && words.size() > 1) {
    const std::vector<Meaning> of_symbol = named_exactly({words.back()});
    words.pop_back();
    meanings = named_exactly(words);
    std::erase_if(meanings, [&](const Meaning& meaning) {
      return std::ranges::count(of_symbol, meaning.parameter, &Meaning::parameter) == 0;
    });
  }
  for (Meaning& meaning : meanings) {
    meaning.rank = std::max(meaning.rank, Rank::synonym);
    meaning.has_extra_words = true;
  }
  return meanings;
}

/// At the first of a run of gaps, or before a factor.
bool can_end_name(std::string_view heading, std::size_t cut) {
  if (std::string_view{" _."}.find(heading[cut - 1]) != std::string_view::npos) return false;
  std::string_view rest = heading.substr(cut);
  return rest.find_first_of(" _./,:([{<") == 0 || support::take_any(rest, {"µ", "°", "º"}) ||
         (take_times(rest) && rest.starts_with("10"));
}

/// Format 1 passed a column with any other ending through, so that radius_pm may stand beside
/// radius_um.
bool is_format_1_ending(std::string_view text) {
  std::string key = support::lower_case(plain_spelling(text));
  std::erase_if(
      key, [](char c) { return std::string_view{" ._*^/"}.find(c) != std::string_view::npos; });
  return is_one_of(key,
                   {"deg", "degree", "degrees", "rad",  "radians", "m",    "cm",  "mm",  "um",
                    "nm",  "micron", "microns", "pas",  "mpas",    "upas", "p",   "cp",  "mnm",
                    "unm", "dyncm",  "jm2",     "mjm2", "ms",      "cms",  "mms", "ums", "nms"});
}

/// The words of an ending but for qualifiers, and a condition such as "at 25 °C".
std::vector<std::string> unknown_words(const WrittenUnit& unit) {
  std::vector<std::string> words = support::words_in(support::replace_all(unit.rest, "@", " at "));
  const auto starts_condition = [](const std::string& word, const std::string& next) {
    return word == "at" && support::starts_with_number(next);
  };
  words.erase(std::ranges::adjacent_find(words, starts_condition), words.end());
  std::erase_if(words, [&unit](const std::string& word) {
    return is_qualifier(word) || (word == "in" && !unit.text.empty());
  });
  return words;
}

/// Returns false if the ending shows that the name was no name.
bool add_ending(Meaning& meaning, std::string_view ending) {
  const Dimension dimension = about(meaning.parameter).dimension;
  const bool has_dimension = !about(dimension).examples.empty();
  // A gap keeps the ending's first word from being taken for a name. Two would look like a lost µ.
  const std::string gap = ending.starts_with('_') ? "" : " ";
  const WrittenUnit& unit = meaning.unit = read_written_unit(gap + std::string{ending}, dimension);
  const std::optional<Unit> known = find_unit(unit.text, dimension);
  const std::vector<std::string> words = support::words_in(unit.rest);
  const std::vector<std::string> unknown = unknown_words(unit);
  const bool has_other_words = std::ranges::count(words, "in") < std::ssize(words);
  const bool states_unit =
      unit.is_bracketed || unit.factor || (known && (has_dimension || known->decade != 0));
  const bool is_condition = unit.text.empty() && has_other_words && meaning.rank < Rank::symbol;
  meaning.has_extra_words |= has_other_words || !states_unit;
  if (unknown.empty() && (states_unit || is_condition)) {
    if (has_other_words || unit.factor) meaning.rank = std::max(meaning.rank, Rank::synonym);
    if (meaning.rank == Rank::original && !unit.is_bracketed && !is_format_1_ending(unit.text))
      meaning.rank = Rank::name;
    return true;
  }
  const bool is_telling =
      meaning.rank < Rank::symbol || trim(ending).starts_with('/') || needs_calibration(ending);
  const auto is_other_quantity = [](const std::string& word) {
    return is_spread_or_extreme(word) || is_one_of(word, {"error", "err", "uncertainty"});
  };
  meaning.rank = Rank::doubtful;
  // Where no unit was found, the unknown words may be one.
  if (unit.text.empty()) {
    meaning.unit.text = support::joined(words, " ");
    meaning.unit.doubt = "its heading may mean another unit";
  }
  return has_dimension && is_telling && !unit.text.empty() &&
         std::ranges::none_of(unknown, is_other_quantity);
}

std::vector<Meaning> named_in_any_format(std::string_view name) {
  std::vector<Meaning> meanings = named(name);
  const std::string spelling = support::canonical_name(name);
  for (Meaning& meaning : meanings) {
    const std::string_view own = about(meaning.parameter).name;
    if (of_format_1.has(meaning.parameter) && (spelling == own || spelling == key_of(own))) {
      meaning.rank = Rank::original;
    }
  }
  return meanings;
}

/// "[um] radius" becomes "radius [um]".
std::string with_name_first(const std::string& heading) {
  if (heading.find_first_of("([{<") != 0) return heading;
  const std::size_t end = heading.find_first_of(")]}>") + 1;
  return std::string{trim(heading.substr(end))} + " " + heading.substr(0, end);
}

}  // namespace

bool is_qualifier(std::string_view word) {
  return is_one_of(word, {"mean", "avg", "average", "median", "measured", "of", "the", "particle",
                          "bead", "sphere", "liquid", "fluid"});
}

std::vector<Meaning> read_heading(std::string_view heading) {
  if (heading.empty() || heading.size() > longest_heading || support::starts_with_number(heading))
    return {};
  if (const std::string value = without_error_bar(std::string{heading}); value != heading) {
    std::vector<Meaning> meanings = read_heading(value);
    for (Meaning& meaning : meanings) meaning.rank = std::max(meaning.rank, Rank::synonym);
    return meanings;
  }
  std::vector<Meaning> best = named_in_any_format(heading);
  const std::string whole = with_name_first(with_plain_gaps(heading));
  const std::string_view text = whole;
  const auto rank_of = [](const std::vector<Meaning>& meanings) {
    return std::ranges::min(meanings, {}, &Meaning::rank).rank;
  };
  for (std::size_t cut = text.size() - 1; cut > 0; --cut) {
    if (!can_end_name(text, cut)) continue;
    std::vector<Meaning> meanings;
    for (Meaning& meaning : named_in_any_format(text.substr(0, cut))) {
      if (add_ending(meaning, text.substr(cut))) meanings.push_back(meaning);
    }
    if (!meanings.empty() && (best.empty() || rank_of(meanings) < rank_of(best))) best = meanings;
  }
  return best;
}

WrittenUnit unit_of_heading(std::string_view heading, Dimension dimension) {
  // A known name is no part of the unit: mu_Pa_s is in Pa·s.
  for (const Meaning& known : read_heading(heading)) {
    if (about(known.parameter).dimension == dimension && known.rank != Rank::doubtful)
      return known.unit;
  }
  return read_written_unit(heading, dimension);
}

bool hints_at(std::string_view heading, Parameter parameter, bool has_fitting_unit) {
  const ParameterInfo& info = about(parameter);
  constexpr std::array common{Dimension::radii, Dimension::length, Dimension::duration,
                              Dimension::tension};
  if (has_fitting_unit && std::ranges::count(common, info.dimension) == 0) return true;
  std::string name{heading.substr(0, std::min(heading.find_first_of("(["), longest_heading))};
  for (const char* const prime : {"′", "″"}) name = support::replace_all(name, prime, " ");
  const std::vector<std::string> own_words = support::words_in(info.name);
  return std::ranges::any_of(support::words_in(name), [&](const std::string& word) {
    return std::ranges::count(info.cues, word) > 0 &&
           (has_fitting_unit || std::ranges::count(own_words, word) > 0);
  });
}

bool is_heading(std::string_view heading, std::string_view wanted) {
  const std::string name = support::canonical_name(wanted);
  return name == support::canonical_name(heading) ||
         name == support::canonical_name(heading.substr(0, heading.find_first_of("([")));
}

bool is_own_key(std::string_view heading, Parameter parameter) {
  return key_of(heading) == key_of(about(parameter).name);
}

std::optional<std::string> owner_of_unit_column(std::string_view heading) {
  std::vector<std::string> words = support::words_in(
      support::replace_all(std::string{heading.substr(0, longest_heading)}, "Unit", " unit"));
  const auto says_unit = [](const std::string& word) {
    return is_one_of(word, {"unit", "units", "uom", "einheit", "unité"});
  };
  if (std::erase_if(words, says_unit) == 0) return std::nullopt;
  // pandas and R number a heading that comes again.
  std::erase_if(words, [](const std::string& word) {
    return word == "of" || support::starts_with_number(word);
  });
  return support::joined(words, " ");
}

}  // namespace capdip::cases
