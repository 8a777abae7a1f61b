#include <map>
#include <stdexcept>

#include "runtime/cli/commands.hpp"
#include "runtime/results/outputs.hpp"
#include "solver/watch.hpp"
#include "support/diagnostics.hpp"
#include "support/program.hpp"
#include "support/text.hpp"

namespace capdip::cli {
namespace {

using namespace cases;
using support::Flag;
using support::Format;

/// What stands for the value in --help.
std::string type_of(const ParameterInfo& info) {
  std::vector<std::string> forms;
  for (const Word& word : info.words) forms.emplace_back(word.name);
  if (info.dimension != Dimension::word) {
    forms.emplace_back(info.dimension == Dimension::angle   ? "DEG"
                       : info.dimension == Dimension::count ? "N"
                                                            : "X");
  }
  return support::joined(forms, "|");
}

const char* condition_of(When when) {
  switch (when) {
    case When::asked:
      return "; with --show";
    case When::first_order:
      return "; for all-angles, with --show";
    case When::pooled:
      return "; with --pool";
    case When::with_beads:
      return "; with a column for each bead";
    default:
      return "";
  }
}

template <class Row>
std::string columns_help() {
  constexpr std::size_t width = 34;
  std::string text = "Columns, each where its inputs are given:";
  for (const Output<Row>& output : outputs<Row>()) {
    text.append("\n  ")
        .append(output.name)
        .append(width - output.name.size(), ' ')
        .append(output.help)
        .append(condition_of(output.when));
  }
  return text;
}

class Command;

enum class ModelChoice { first_order_by_default, all_angles_by_default, all_angles_only };

struct CommandInfo {
  const char* name;
  const char* purpose;
  const char* example;
  std::string (*columns)();
  unsigned topics;
  /// Those that are not in the catalogue.
  void (*add_flags)(Command&, Arguments&);
  int (*run)(const Arguments&);
  std::vector<Format> extra_formats = {};
  ModelChoice models = ModelChoice::first_order_by_default;
};

/// The headings come in the order of Group.
constexpr std::array headings_of_groups{"Particle",    "Fluids", "Film",
                                        "Gravity",     "Drive",  "Second particle",
                                        "Measurement", "Camera", "Points"};

/// Adds the flags of one command, first those of the catalogue.
class Command {
 public:
  Command(support::Command app, Arguments& arguments, const CommandInfo& info) : app_(app) {
    app_.explain(info.columns());
    std::vector<const ParameterInfo*> entries;
    for (const Parameter parameter : parameters_of(info.topics))
      entries.push_back(&about(parameter));
    std::ranges::stable_sort(entries, {}, &ParameterInfo::group);
    for (const ParameterInfo* const entry : entries) {
      const auto read = [&inputs = arguments.inputs, entry](const std::string& given) {
        inputs.read(entry->id, given);
      };
      std::string type = type_of(*entry);
      std::string help = entry->description();
      if (entry->id == model && info.models == ModelChoice::all_angles_by_default)
        help = std::string{entry->help} + "; all-angles by default";
      if (entry->id == model && info.models == ModelChoice::all_angles_only)
        std::tie(type, help) = std::pair{"all-angles", "The only model for this command"};
      Flag added = text(entry->flag(), type, help, read);
      flags_.emplace(entry->id,
                     added.in_group(headings_of_groups.at(static_cast<std::size_t>(entry->group))));
    }
    info.add_flags(*this, arguments);
    // The rows of these two commands are no cases.
    if (info.run == run_moduli || info.run == run_check) return;
    repeated("--show", "NAME", "Adds a column: one of those below, or of eval; may be repeated",
             [&asked = arguments.asked](const std::string& name) { asked.push_back(name); })
        .in_group("Output");
    if ((info.topics & of_partner) == 0) return;
    flag(bearing).needs(flag(distance));
    // Floating spheres attract each other equally at any bearing.
    if (info.run != run_pair) flag(distance).needs(flag(bearing));
    flag(ca2).needs(flag(distance));
  }

  support::Command& app() { return app_; }
  [[nodiscard]] Flag flag(Parameter parameter) const { return flags_.at(parameter); }

  Flag text(const std::string& name, const std::string& type, const std::string& purpose,
            const support::Command::Read& read) {
    return app_.text(name, type, purpose, naming(name, read));
  }

  Flag repeated(const std::string& name, const std::string& type, const std::string& purpose,
                const support::Command::Read& read) {
    return app_.repeated(name, type, purpose, naming(name, read));
  }

  Flag range(const char* name, std::optional<Range>& value) {
    return text(name, "START:STOP:COUNT",
                "In radii or with a unit; by default 101 points, 5 radii beyond the particles",
                [&value](const std::string& given) { value = parse_range(given); })
        .in_group("Points");
  }

  void list(const char* name, std::vector<Range>& values) {
    text(name, "LIST", "In radii or with a unit: 1,1.5,2 or start:stop:count",
         [&values](const std::string& given) { values = parse_sequence(given); })
        .in_group("Points")
        .required();
  }

 private:
  /// Its refusals start with the flag.
  static support::Command::Read naming(const std::string& name,
                                       const support::Command::Read& read) {
    return [name, read](const std::string& given) {
      try {
        read(given);
      } catch (const std::logic_error& error) {
        throw std::invalid_argument(name + ": " + error.what());
      }
    };
  }

  support::Command app_;
  std::map<Parameter, Flag> flags_;
};

void add_eval_flags(Command& command, Arguments& a) {
  add_table_flags(command.app(), a.table, "A table of cases");
}

void add_profile_flags(Command& command, Arguments& a) { command.list("--rho", a.distances); }

void add_mobility_flags(Command& command, Arguments& a) { command.list("--distance", a.distances); }

void add_surface_flags(Command& command, Arguments& a) {
  const Flag y = command.range("--y", a.y);
  const Flag z = command.range("--z", a.z);
  command.app()
      .count("--contact-line", a.contact_line_points, 2,
             "Write N points of the tilted contact line instead")
      .in_group("Points")
      .excludes(y)
      .excludes(z)
      .excludes(command.flag(distance));
}

void add_pair_flags(Command& command, Arguments& /*a*/) { command.flag(distance).required(); }

void add_flow_flags(Command& command, Arguments& a) {
  const auto read = [&a](const std::string& text) {
    a.points.push_back(parse_list(text));
    if (a.points.back().size() != 3)
      throw std::invalid_argument(support::in_quotes(text) + " is not X,Y,Z");
  };
  command.repeated("--at", "X,Y,Z", "In radii or with a unit, x downwards; may be repeated", read)
      .in_group("Points")
      .required();
}

void add_infer_flags(Command& command, Arguments& a) {
  const Flag file = add_table_flags(command.app(), a.table, "A table of measurements");
  command.app()
      .toggle("--pool", a.pools, "Fits one value of the unknown to all rows")
      .in_group("Table")
      .needs(file);
}

void add_moduli_flags(Command& command, Arguments& a) {
  add_table_flags(command.app(), a.table,
                  "A table with the columns lag and msd, or lag and one for each bead. The "
                  "displacement is that in the plane, which is 4 D t for a bead that diffuses")
      .required();
}

std::string columns_of_check() {
  return "Columns, followed by the table's others:\n"
         "  quantity                          The output that is claimed\n"
         "  printed                           As the table has it\n"
         "  computed                          In the table's own normalisation\n"
         "  relative_difference               Printed less computed, over the size of computed\n"
         "  status                            match or mismatch";
}

void add_check_flags(Command& command, Arguments& a) {
  add_table_flags(command.app(), a.table, "A table of cases and their published values").required();
  CheckArguments& check = a.check;
  const auto read_factor = [&check](const std::string& text) {
    check.convention.factor = parse_quantity(text, Dimension::none).number;
    if (check.convention.factor == 0) throw std::invalid_argument("it must not be zero");
  };
  const auto read_tolerance = [&check](const std::string& text) {
    const bool is_percent = text.ends_with('%');
    check.tolerance =
        parse_quantity(text.substr(0, text.size() - (is_percent ? 1 : 0)), Dimension::none).number /
        (is_percent ? 100 : 1);
    detail::require_not_negative("the tolerance", check.tolerance);
  };
  for (Flag flag :
       {command
            .repeated("--claim", "OUTPUT[=HEADING]",
                      "An output of eval, and the column that claims it; may be repeated",
                      [&check](const std::string& text) { check.claims.push_back(text); })
            .required(),
        command.text("--factor", "X",
                     "A printed value times this is capdip's; 2 for a drag over 6 pi mu U a",
                     read_factor),
        command.app().toggle("--per-total-viscosity", check.convention.is_per_total_viscosity,
                             "The printed values are also divided by 1 + the viscosity ratio"),
        command.app().toggle("--angle-through-upper", check.convention.is_angle_through_upper,
                             "The contact angle is measured through the upper fluid"),
        command.text("--tolerance", "X",
                     "A relative difference that still matches, as 0.02 or 2%; by default, the "
                     "last printed digit decides",
                     read_tolerance)})
    flag.in_group("Claims");
}

// clang-format off
std::vector<CommandInfo> commands() {
  return {
    {"eval", "Predict the drag, the diffusion and the tilt of a particle, or of a table of them",
     "--contact-angle 75 --ca 0.3",
     columns_help<Results>, of_particle | of_diffusion, add_eval_flags, run_eval},
    {"profile", "Print the height and the slope of the meniscus along a ray",
     "--contact-angle 75 --ca 0.3 --rho 1:3:5",
     columns_help<RayPoint>, of_particle | of_ray, add_profile_flags, run_profile},
    {"surface", "Print the meniscus of one particle or two on a grid, for a picture",
     "--contact-angle 75 --ca 0.3 --y -4:4:81 --z -4:4:81 --format vtk",
     columns_help<SurfacePoint>, of_particle | of_partner, add_surface_flags, run_surface,
     {Format::vtk, Format::vtk_binary, Format::npy}},
    {"pair", "Predict the capillary force between two particles, and their drift",
     "--contact-angle 90 --ca 0.1 --distance 10 --bearing 90",
     columns_help<PairLoad>, of_particle | of_partner | of_crossover, add_pair_flags, run_pair},
    {"mobility", "Predict how a force on one particle moves another, and how they diffuse together",
     "--contact-angle 90 --boussinesq 10 --distance 2,5,50",
     columns_help<PairAtDistance>, of_particle | of_diffusion, add_mobility_flags, run_mobility,
     {}, ModelChoice::all_angles_only},
    {"flow", "Print the velocity and the pressure in the fluids, in the particle's frame",
     "--contact-angle 75 --at 1,0.5,1",
     columns_help<FlowPoint>, of_particle, add_flow_flags, run_flow},
    {"infer", "Find a contact angle or a film's viscosity from a measured force or diffusion",
     "--drag-coefficient 1.2 --uncertainty 0.05",
     columns_help<Inference>, of_measurement | of_observation | of_question, add_infer_flags,
     run_infer, {}, ModelChoice::all_angles_only},
    {"moduli", "Find a film's elastic moduli from the mean squared displacement of beads in it",
     "--input msd.csv --contact-angle 70 --radius 0.5um --viscosity 0.89cP --temperature 25degC",
     columns_help<FilmAtFrequency>, of_tracking, add_moduli_flags, run_moduli},
    {"check", "Compare a published table of numbers with the solver",
     "--input table.csv --claim drag_coefficient=K --factor 2",
     columns_of_check, of_particle | of_diffusion, add_check_flags, run_check,
     {}, ModelChoice::all_angles_by_default},
  };
}
// clang-format on

/// The counter stands only while a fluid is being solved, so that it never mixes with the results.
int with_progress(int (*run)(const Arguments&), const Arguments& arguments) {
  support::Progress progress{"solving the flow"};
  const solver::Watch watch{[&progress](solver::Step step) {
    if (step == solver::Step::fluid_begun) progress.advance();
    if (step == solver::Step::fluid_done) progress.hide();
  }};
  return run(arguments);
}

}  // namespace
}  // namespace capdip::cli

int main(int argc, char** argv) {
  using namespace capdip::cli;
  capdip::support::Program program{
      "capdip", "A sphere driven along a liquid surface: its tilt, its meniscus and its drag.",
      "capdip eval --contact-angle 75 --ca 0.3"};
  Arguments arguments;
  for (const CommandInfo& info : commands()) {
    const auto action = [&arguments, run = info.run](Format format) {
      arguments.format = format;
      return with_progress(run, arguments);
    };
    const auto app =
        program.command(info.name, info.purpose, info.example, action, info.extra_formats);
    const Command command{app, arguments, info};
  }
  return program.run(argc, argv);
}
