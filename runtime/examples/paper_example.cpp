// The example of Dörr & Hardt's figure 6, in the paper's model and in the exact one.
#include <capdip/capdip.hpp>
#include <cstdio>

static_assert(capdip::tables::tau(1).epsilon.exact == "-33/8");

template <class Model>
void print(const char* name, const Model& model) {
  std::printf("%-12s trim %.6f rad, deviation %.6f rad, height at 2 radii %.6f\n", name,
              model.trim_angle(), model.contact_angle_deviation(),
              model.height(2.0, capdip::degrees(0.0)));
}

int main() {
  const capdip::FirstOrder paper{capdip::degrees(75.0), 0.3};
  print("nine terms", paper.with_terms(9));
  print("first order", paper);
  print("all angles", capdip::AllAngles{capdip::degrees(75.0), 0.3});
}
