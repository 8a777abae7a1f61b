#include "runtime/cli/commands.hpp"
#include "support/program.hpp"

namespace capdip::cli {
namespace {

/// Adds the flags of one command.
class Command {
 public:
  Command(support::Program& program, Arguments& arguments, const char* name, const char* purpose,
          const char* example, int (*run)(const Arguments&),
          const std::vector<std::string>& extra_formats = {})
      : arguments_(arguments),
        app_(program.command(
            name, purpose, example,
            [&arguments, run](const std::string& format) {
              arguments.format = format;
              return run(arguments);
            },
            extra_formats)) {}

  support::Command& app() { return app_; }

  support::Flag text(const char* flag, const char* type, const char* purpose,
                     const std::function<void(const std::string&)>& read) {
    return app_.text(flag, type, purpose, read);
  }

  support::Flag number(const char* flag, std::optional<double>& value, Dimension dimension,
                       const char* purpose) {
    return text(
        flag, dimension == Dimension::angle ? "DEG" : "X", purpose,
        [=, &value](const std::string& given) { value = parse_flag(flag, given, dimension); });
  }

  support::Flag parameter(Parameter which) {
    const ParameterName& name = parameter_names[which];
    return number(name.flag, arguments_.parameters[which], name.dimension, name.purpose);
  }

  support::Flag temperature() {
    return number("--temperature", arguments_.settings.temperature, Dimension::temperature,
                  "For diffusion; in K, or with a unit: 20degC");
  }

  support::Flag range(const char* flag, std::optional<Range>& value) {
    return text(flag, "START:STOP:COUNT", "By default 101 points, 5 radii beyond the particles",
                [=, &value](const std::string& given) { value = parse_range(flag, given); });
  }

  void add_case() {
    Settings& settings = arguments_.settings;
    for (std::size_t i = 0; i < parameter_count; ++i) parameter(static_cast<Parameter>(i));
    number("--density", settings.density, Dimension::density,
           "To check the Reynolds and Bond numbers; in kg/m3, or with a unit");
    app_.choice("--model", {"first-order", "all-angles"},
                "The paper's expansion (default), or the true cap",
                [&value = settings.model](const std::string& given) { value = given; });
    app_.choice("--force-at", {"contact-plane", "centre"},
                "Where the driving force acts; contact-plane by default",
                [&value = settings.force_at](const std::string& given) { value = given; });
    app_.count("--terms", settings.terms, 1, "Cut the first-order series; the paper takes 9");
  }

  /// Returns --distance, which the other two need.
  support::Flag add_second_particle() {
    support::Flag distance =
        number("--distance", arguments_.distance, Dimension::none, "To particle 2, in radii");
    support::Flag bearing = number("--bearing", arguments_.bearing, Dimension::angle,
                                   "Of particle 2, from the direction of motion");
    number("--ca2", arguments_.second_ca, Dimension::none,
           "Of particle 2; that of particle 1 by default")
        .needs(distance);
    bearing.needs(distance);
    return distance.needs(bearing);
  }

 private:
  Arguments& arguments_;
  support::Command app_;
};

void add_eval(support::Program& program, Arguments& a) {
  Command command{program,
                  a,
                  "eval",
                  "Trim angle, contact angle deviation, drag, torque and far field",
                  "--contact-angle 75 --ca 0.3",
                  run_eval};
  command.add_case();
  command.temperature();
  command.app().table_file("--input", a.input, a.read_options, "A table of cases");
}

void add_profile(support::Program& program, Arguments& a) {
  Command command{program,
                  a,
                  "profile",
                  "Height, slope and stress along a ray",
                  "--contact-angle 75 --ca 0.3 --rho 1:3:5",
                  run_profile};
  command.add_case();
  command
      .text("--rho", "LIST", "In radii: 1,1.5,2 or start:stop:count",
            [&a](const std::string& given) { a.rho = parse_sequence("--rho", given); })
      .required();
  command.number("--azimuth", a.azimuth, Dimension::angle,
                 "From the direction of motion; 0 by default");
}

void add_surface(support::Program& program, Arguments& a) {
  Command command{program,
                  a,
                  "surface",
                  "The meniscus of one particle or two on a grid",
                  "--contact-angle 75 --ca 0.3 --y -4:4:81 --z -4:4:81 --format vtk",
                  run_surface,
                  {"vtk"}};
  command.add_case();
  support::Flag y = command.range("--y", a.y);
  support::Flag z = command.range("--z", a.z);
  support::Flag distance = command.add_second_particle();
  command.app()
      .count("--contact-line", a.contact_line_points, 2,
             "Write N points of the tilted contact line instead")
      .excludes(y)
      .excludes(z)
      .excludes(distance);
}

void add_pair(support::Program& program, Arguments& a) {
  Command command{program,
                  a,
                  "pair",
                  "Capillary force and torque on the first of two particles",
                  "--contact-angle 90 --ca 0.1 --distance 10 --bearing 90",
                  run_pair};
  command.add_case();
  command.add_second_particle().required();
  command.number("--roughness", a.roughness, Dimension::none,
                 "Of the contact line, in radii; adds the Ca at which the dipole overtakes it");
}

void add_flow(support::Program& program, Arguments& a) {
  Command command{program,
                  a,
                  "flow",
                  "Velocity and pressure in the liquid, in the particle's frame",
                  "--contact-angle 75 --at 1,0.5,1",
                  run_flow};
  command.add_case();
  command.app()
      .repeated("--at", "X,Y,Z", "In radii, x downwards; may be repeated",
                [&a](const std::string& text) {
                  const std::vector<double> point = parse_list("--at", text);
                  if (point.size() != 3)
                    throw std::invalid_argument("--at: '" + text + "' is not X,Y,Z");
                  a.points.push_back({point[0], point[1], point[2]});
                })
      .required();
}

void add_infer(support::Program& program, Arguments& a) {
  Command command{program,
                  a,
                  "infer",
                  "The contact angle that a measured drag or diffusion implies",
                  "--drag-coefficient 1.2 --uncertainty 0.05",
                  run_infer};
  support::Flag drag = command.number("--drag-coefficient", a.drag_coefficient, Dimension::none,
                                      "Drag over 3 pi viscosity speed radius");
  support::Flag diffusion = command
                                .number("--diffusion", a.diffusion, Dimension::diffusion,
                                        "In m2/s, or with a unit: 0.4um2/s")
                                .excludes(drag);
  for (support::Flag needed :
       {command.temperature(), command.parameter(radius), command.parameter(viscosity)}) {
    diffusion.needs(needed.needs(diffusion));
  }
  command.app().choice("--model", {"all-angles"}, "The only model that infer uses",
                       [&value = a.settings.model](const std::string& given) { value = given; });
  command.text("--uncertainty", "X", "Of the measurement, in its units or as 5%; adds an interval",
               [&a](const std::string& given) { a.uncertainty = given; });
}

}  // namespace
}  // namespace capdip::cli

int main(int argc, char** argv) {
  using namespace capdip::cli;
  capdip::support::Program program{
      "capdip", "A sphere driven along a liquid surface: its tilt, its meniscus and its drag.",
      "capdip eval --contact-angle 75 --ca 0.3"};
  Arguments arguments;
  for (const auto add : {add_eval, add_profile, add_surface, add_pair, add_flow, add_infer})
    add(program, arguments);
  return program.run(argc, argv);
}
