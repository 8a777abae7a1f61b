#include "runtime/reader/headings.hpp"

#include <algorithm>
#include <map>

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
    names.emplace(key_of(info.name), Meaning{info.id, Rank::name});
    for (const auto text : info.synonyms)
      names.emplace(key_of(text), Meaning{info.id, Rank::synonym});
    for (const auto text : info.symbols)
      names.emplace(key_of(text), Meaning{info.id, Rank::symbol});
  }
  // Goniometers write these, the second for the mean of both sides.
  for (const char* angle : {"ca", "ca(m)"})
    names.emplace(angle, Meaning{contact_angle, Rank::synonym, "", Dimension::angle});
  for (const char* kinematic : {"kinematicviscosity", "nu", "ν"}) {
    names.emplace(kinematic, Meaning{viscosity, Rank::symbol, "", Dimension::diffusion});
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

bool is_qualifier(std::string_view word) {
  return is_one_of(word, {"mean", "avg", "average", "median", "measured", "of", "the", "particle",
                          "bead", "sphere", "liquid", "fluid"});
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
  for (Meaning& meaning : meanings) meaning.rank = std::max(meaning.rank, Rank::synonym);
  return meanings;
}

struct Ending {
  std::string_view text;
  bool is_bracketed;
  bool follows_slash;
};

/// What follows `cut`, if a name can end there.
std::optional<Ending> ending_at(std::string_view heading, std::size_t cut) {
  if (std::string_view{" _./,:([{<\xC2"}.find(heading[cut]) == std::string_view::npos) return {};
  std::string_view rest = trim(heading.substr(cut));
  const bool follows_slash = rest.starts_with('/');
  if (rest.find_first_of("_/,:") == 0) rest = trim(rest.substr(1));
  // R turns the brackets and spaces of a heading into points.
  if (rest.starts_with('.')) {
    rest.remove_prefix(std::min(rest.find_first_not_of(". "), rest.size()));
    if (rest.ends_with('.')) rest.remove_suffix(1);
  }
  if (const std::string start = support::lower_case(rest.substr(0, 3));
      start == "in " || start == "in_") {
    rest = trim(rest.substr(3));
  }
  return Ending{unbracketed(rest), unbracketed(rest) != rest, follows_slash};
}

/// Without brackets, a point may have been a slash.
std::string as_unit(const Ending& ending, Dimension dimension) {
  std::string text{ending.text};
  if (ending.is_bracketed || find_unit(text, dimension)) return text;
  const std::string with_gaps = support::replace_all(text, ".", "_");
  return find_unit(with_gaps, dimension) ? with_gaps : text;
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

/// Returns false if the ending shows that the name was no name.
bool add_ending(Meaning& meaning, const Ending& ending) {
  const Dimension dimension = about(meaning.parameter).dimension;
  const bool has_dimension = !about(dimension).examples.empty();
  meaning.unit = as_unit(ending, dimension);
  if (ending.is_bracketed || meaning.unit.empty()) return true;
  if (!has_dimension || !find_unit(meaning.unit, dimension)) {
    const bool is_telling =
        meaning.rank < Rank::symbol || ending.follows_slash || needs_calibration(meaning.unit);
    meaning.rank = Rank::doubtful;
    return has_dimension && is_telling;
  }
  if (meaning.rank == Rank::original && !is_format_1_ending(meaning.unit))
    meaning.rank = Rank::name;
  return true;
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

}  // namespace

std::string_view unbracketed(std::string_view text) {
  for (const std::string_view pair : {"()", "[]", "{}", "<>"}) {
    if (text.size() < 2 || !text.starts_with(pair[0]) || !text.ends_with(pair[1])) continue;
    return trim(text.substr(1, text.size() - 2));
  }
  return text;
}

std::vector<Meaning> read_heading(std::string_view text) {
  if (text.empty() || text.size() > longest_heading || support::starts_with_number(text)) return {};
  if (text.find("（") != std::string_view::npos) {
    return read_heading(
        support::replace_all(support::replace_all(std::string{text}, "（", "("), "）", ")"));
  }
  std::vector<Meaning> best = named_in_any_format(text);
  const auto rank_of = [](const std::vector<Meaning>& meanings) {
    return std::ranges::min(meanings, {}, &Meaning::rank).rank;
  };
  for (std::size_t cut = text.size() - 1; cut > 0; --cut) {
    const std::optional<Ending> ending = ending_at(text, cut);
    if (!ending || (ending->text.empty() && !ending->is_bracketed)) continue;
    std::vector<Meaning> meanings;
    for (Meaning& meaning : named_in_any_format(text.substr(0, cut))) {
      if (add_ending(meaning, *ending)) meanings.push_back(meaning);
    }
    if (!meanings.empty() && (best.empty() || rank_of(meanings) < rank_of(best))) best = meanings;
  }
  return best;
}

std::string unit_at_end(std::string_view heading, Dimension dimension) {
  if (heading.size() > longest_heading) heading.remove_prefix(heading.size() - longest_heading);
  for (std::size_t cut = 1; cut < heading.size(); ++cut) {
    const std::optional<Ending> ending = ending_at(heading, cut);
    if (!ending) continue;
    std::string unit = as_unit(*ending, dimension);
    const bool is_marked = ending->is_bracketed || ending->follows_slash;
    if (is_marked || find_unit(unit, dimension) || needs_calibration(unit)) return unit;
  }
  return "";
}

bool is_heading(std::string_view heading, std::string_view wanted) {
  const std::string name = support::canonical_name(wanted);
  return name == support::canonical_name(heading) ||
         name == support::canonical_name(heading.substr(0, heading.find_first_of("([")));
}

}  // namespace capdip::cases
