#include <capdip/capdip.h>

#include <algorithm>
#include <array>
#include <capdip/batch.hpp>
#include <cstdio>
#include <new>
#include <stdexcept>

#include "runtime/reader/headings.hpp"
#include "runtime/results/selection.hpp"
#include "support/text.hpp"

using namespace capdip::cases;

struct capdip_case {  // NOLINT(readability-identifier-naming): the name is C's
  Inputs inputs;
  /// Built from the inputs when it is first needed.
  std::optional<Case> built;
  SharedEvaluator evaluator;
  std::optional<capdip::Mobility> mobility;
  /// In the last crowd.
  std::size_t overlaps = 0;
  /// Of fixed size, so that reporting cannot fail.
  std::array<char, 1024> error{};
  std::string warnings;
};

namespace {

struct Refusal : std::runtime_error {
  Refusal(capdip_status kind, const std::string& message) : runtime_error(message), status(kind) {}
  capdip_status status;
};

/// Turns what `call` throws into a status: `otherwise`, for a refusal by the shared layer.
template <class Call>
int guarded(capdip_case* particle, capdip_status otherwise, const Call& call) noexcept {
  if (particle == nullptr) return CAPDIP_NULL_POINTER;
  const auto fail = [particle](capdip_status status, const char* message) {
    std::snprintf(particle->error.data(), particle->error.size(), "%s", message);
    return status;
  };
  try {
    call();
    particle->error[0] = '\0';
    return CAPDIP_OK;
  } catch (const Refusal& refusal) {
    return fail(refusal.status, refusal.what());
  } catch (const std::logic_error& error) {
    return fail(otherwise, error.what());
  } catch (const std::exception& error) {
    return fail(CAPDIP_FAILURE, error.what());
  }
}

template <class Pointee>
Pointee* not_null(Pointee* pointer, const char* name) {
  if (pointer == nullptr)
    throw Refusal{CAPDIP_NULL_POINTER, std::string{name} + " is a null pointer"};
  return pointer;
}

struct Key {
  Parameter parameter;
  std::optional<Unit> unit = {};
};

/// A column's name may end in its unit, as those of the outputs do.
Key read_key(const char* key) {
  constexpr unsigned topics = of_particle | of_diffusion;
  if (const auto parameter = find_parameter(not_null(key, "the key"), topics)) return {*parameter};
  try {
    for (const Meaning& meaning : read_heading(key)) {
      if (meaning.rank > Rank::name || meaning.unit.text.empty() ||
          !parameters_of(topics).has(meaning.parameter))
        continue;
      return {meaning.parameter, parse_unit(meaning.unit.text, about(meaning.parameter).dimension)};
    }
    return {parameter_named(key, parameters_of(topics))};
  } catch (const std::invalid_argument& error) {
    throw Refusal{CAPDIP_UNKNOWN_KEY, error.what()};
  }
}

const Output<Results>& find_output(const char* key) {
  const Outputs<Results>& all = outputs<Results>();
  const auto found =
      std::ranges::find(all, std::string_view{not_null(key, "the key")}, &Output<Results>::name);
  if (found == all.end())
    throw Refusal{CAPDIP_UNKNOWN_KEY, capdip::support::unknown_name("output", key, names_of(all))};
  return *found;
}

template <class Change>
int change(capdip_case* particle, const char* key, const Change& apply) {
  return guarded(particle, CAPDIP_BAD_VALUE, [&] {
    apply(particle->inputs, read_key(key));
    particle->built.reset();
    particle->mobility.reset();
    particle->overlaps = 0;
  });
}

const Case& case_of(capdip_case& particle, ParameterSet needs) {
  const Names& names = Names::keywords();
  const Form form = particle.built ? particle.built->form() : Form{particle.inputs};
  form.require_known((needs - defaulted_parameters()) | ParameterSet{contact_angle}, names);
  if (!particle.built) {
    form.require_no_conflict(names);
    form.require_convertible(names);
    if (!particle.evaluator) particle.evaluator = std::make_shared<capdip::detail::Evaluator>();
    particle.built.emplace(form, particle.inputs, names, particle.evaluator);
  }
  return *particle.built;
}

/// `work` takes the case's mobility, and returns the overlaps.
template <class Work>
int with_crowd(capdip_case* particle, const Work& work) {
  const int status = guarded(particle, CAPDIP_BAD_CASE, [&] {
    if (!particle->mobility)
      particle->mobility.emplace(case_of(*particle, Task::flow().wanted).solved());
  });
  if (status != CAPDIP_OK) return status;
  return guarded(particle, CAPDIP_BAD_VALUE,
                 [&] { particle->overlaps = work(*particle->mobility); });
}

template <class Number>
std::span<Number> span_of(Number* numbers, std::size_t count, const char* name) {
  return {count == 0 ? numbers : not_null(numbers, name), count};
}

}  // namespace

capdip_case* capdip_new() { return new (std::nothrow) capdip_case; }

void capdip_free(capdip_case* particle) { delete particle; }

int capdip_set(capdip_case* particle, const char* key, double value) {
  return change(particle, key, [value](Inputs& inputs, const Key& found) {
    if (found.unit) {
      inputs.read(found.parameter, capdip::detail::show(value), found.unit);
    } else {
      inputs.set(found.parameter, value);
    }
  });
}

int capdip_set_text(capdip_case* particle, const char* key, const char* text) {
  return change(particle, key, [text](Inputs& inputs, const Key& found) {
    inputs.read(found.parameter, not_null(text, "the text"), found.unit);
  });
}

int capdip_unset(capdip_case* particle, const char* key) {
  return change(particle, key,
                [](Inputs& inputs, const Key& found) { inputs.unset(found.parameter); });
}

int capdip_get(capdip_case* particle, const char* key, double* value) {
  return guarded(particle, CAPDIP_BAD_CASE, [&] {
    const Output<Results>& output = find_output(key);
    double* const target = not_null(value, "the place for the value");
    *target = output.compute({case_of(*particle, output.needs)});
  });
}

int capdip_heights(capdip_case* particle, size_t count, const double* y, const double* z,
                   double* heights) {
  return guarded(particle, CAPDIP_BAD_CASE, [&] {
    const Case& given =
        case_of(*particle, Form{particle->inputs}.needed_at_rest(Task::heights().wanted));
    given.with_model([&](const auto& any) {
      capdip::batch::heights(any, span_of(y, count, "y"), span_of(z, count, "z"),
                             span_of(heights, count, "heights"));
    });
  });
}

int capdip_mobility_matrix(capdip_case* particle, size_t count, const double* y, const double* z,
                           double* matrix) {
  return with_crowd(particle, [&](const capdip::Mobility& mobility) {
    capdip::Mobility::require_room_for(count);
    return mobility.matrix(span_of(y, count, "y"), span_of(z, count, "z"),
                           span_of(matrix, 4 * count * count, "the matrix"));
  });
}

int capdip_velocities(capdip_case* particle, size_t count, const double* y, const double* z,
                      const double* force_y, const double* force_z, double* velocity_y,
                      double* velocity_z) {
  return with_crowd(particle, [&](const capdip::Mobility& mobility) {
    return mobility.velocities(
        span_of(y, count, "y"), span_of(z, count, "z"), span_of(force_y, count, "force_y"),
        span_of(force_z, count, "force_z"), span_of(velocity_y, count, "velocity_y"),
        span_of(velocity_z, count, "velocity_z"));
  });
}

const char* capdip_error(const capdip_case* particle) {
  return particle == nullptr ? "the case is a null pointer" : particle->error.data();
}

const char* capdip_warnings(capdip_case* particle) {
  if (particle == nullptr) return "";
  try {
    Warnings warnings{Names::keywords()};
    warnings.examine(particle->inputs);
    warnings.note_overlaps(particle->overlaps);
    try {
      warnings.examine(case_of(*particle, {}));
      warnings.examine_results(*particle->built);
    } catch (const std::logic_error&) {
      // An incomplete case has only the warnings about its values.
    }
    particle->warnings.clear();
    for (const std::string& message : warnings.messages()) particle->warnings += message + '\n';
    return particle->warnings.c_str();
  } catch (const std::exception&) {
    return "there is no memory for the warnings\n";
  }
}
