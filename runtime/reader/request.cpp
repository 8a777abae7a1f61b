#include "runtime/reader/request.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/reader/curve_columns.hpp"
#include "runtime/reader/headings.hpp"
#include "support/text.hpp"

namespace capdip::cases {
namespace {

int weight_of(Rank rank) {
  constexpr std::array weights{40, 40, 40, 30, 2, 1};
  return weights.at(static_cast<std::size_t>(rank));
}

ParameterSet allowed_by(const Task& task) {
  return parameters_of(task.topics) -
         (task.unknown ? with_alternative(*task.unknown) : ParameterSet{});
}

}  // namespace

bool TableRequest::has_gravity() const {
  return flags.given().has_any(of_gravity) || std::ranges::any_of(choices, [](const auto& choice) {
           return of_gravity.has(choice.first) && !choice.second.empty();
         });
}

ParameterSet TableRequest::wanted() const {
  ParameterSet all = allowed_by(task);
  // In a table of measurements that needs no tension, a sigma is more likely an error.
  if (task.unknown && !has_gravity()) all.remove(tension);
  return all;
}

void TableRequest::choose(const std::string& name, const std::string& heading) {
  constexpr std::string_view ending = "_error";
  std::string key = support::canonical_name(name);
  const bool is_error = key.ends_with(ending);
  if (is_error) key.resize(key.size() - ending.size());
  (is_error ? error_choices : choices)[parameter_named(key, allowed_by(task))] = heading;
}

void TableRequest::state_unit(const std::string& name, const std::string& unit) {
  const Parameter parameter = parameter_named(support::canonical_name(name), allowed_by(task));
  parse_unit(unit, about(parameter).dimension);
  if (units.emplace(parameter, unit).first->second != unit)
    throw std::invalid_argument(name + " is given two units");
}

support::HeaderRule TableRequest::header_rule(const Names& names) const {
  const auto meanings = [this](std::string_view heading) {
    std::vector<Meaning> found = read_heading(heading);
    std::erase_if(found,
                  [this](const Meaning& meaning) { return !wanted().has(meaning.parameter); });
    for (const auto& [parameter, chosen] : choices) {
      if (!chosen.empty() && is_heading(heading, chosen)) found = {{parameter, Rank::chosen}};
    }
    return found;
  };
  const auto may_matter = [this](std::string_view heading) {
    if (!heading.ends_with(')') && !heading.ends_with(']')) return false;
    for (const Parameter parameter : wanted()) {
      const Dimension dimension = about(parameter).dimension;
      if (!is_optional(parameter) || about(dimension).examples.empty()) continue;
      const WrittenUnit written = read_written_unit(heading, dimension);
      if (std::ranges::any_of(written.rest, support::is_letter) &&
          find_unit(written.text, dimension) && hints_at(heading, parameter, true))
        return true;
    }
    return false;
  };
  const auto is_reserved = [this](std::string_view heading) {
    return std::ranges::any_of(reserved,
                               [&](const std::string& own) { return is_heading(heading, own); });
  };
  const auto is_of_lags = [this](std::string_view heading) {
    return task.wanted.has(lag) && names_lag(heading);
  };
  const auto weight = [meanings, may_matter, is_reserved, is_of_lags](std::string_view heading) {
    if (is_reserved(heading)) return weight_of(Rank::chosen);
    int most = may_matter(heading) ? weight_of(Rank::doubtful) : 0;
    if (is_of_lags(heading)) most = weight_of(Rank::synonym);
    for (const Meaning& meaning : meanings(heading)) most = std::max(most, weight_of(meaning.rank));
    return most;
  };
  const auto suffices = [this, meanings, is_of_lags](const std::vector<std::string>& headings) {
    ParameterSet given = flags.given();
    for (const std::string& heading : headings) {
      for (const Meaning& meaning : meanings(heading)) given.add(meaning.parameter);
      // Beside the lags, any column may be a bead.
      if (is_of_lags(heading) && headings.size() > 1) given = given | ParameterSet{lag, msd};
    }
    return task.is_met_by(given);
  };
  const auto is_one_heading = [meanings](std::string_view heading) {
    return std::ranges::count(meanings(heading), false, &Meaning::has_extra_words) > 0;
  };
  const std::string expectation =
      task.unknown ? "'drag_coefficient' or 'diffusion'"
      : task.is_open
          ? "'contact_angle' and either 'ca' or 'radius', 'viscosity', 'tension' and 'speed'"
          : "'lag', and 'msd' or a number for each bead";
  return {weight, expectation + "; or " + names.how_to_choose(), suffices, is_one_heading};
}

}  // namespace capdip::cases
