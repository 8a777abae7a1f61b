#include "runtime/cli/surface_files.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <iostream>

#include "runtime/cli/output_writer.hpp"

namespace capdip::cli {
namespace {

using support::Format;

void write_bytes(std::string_view bytes) { support::require_written(std::cout << bytes); }

void write_table(const Sheet& sheet, const Arguments& arguments, const cases::Case& given) {
  OutputWriter<cases::SurfacePoint> writer{arguments, given};
  sheet.for_each([&](const PointBlock& block) {
    for (std::size_t i = 0; i < block.y.size(); ++i)
      writer.write({given, {block.height[i], block.y[i], block.z[i]}});
  });
  writer.finish();
}

/// Version 1.0 of NumPy's format, whose header fills a multiple of 64 bytes.
void write_npy(const Sheet& sheet) {
  constexpr std::string_view magic{"\x93NUMPY\x01\x00", 8};
  constexpr char header_bytes = 128 - 10;
  std::string header = std::string{"{'descr': '"} +
                       (std::endian::native == std::endian::little ? '<' : '>') +
                       "f8', 'fortran_order': False, 'shape': (" + std::to_string(sheet.rows) +
                       ", " + std::to_string(sheet.columns) + "), }";
  header.resize(header_bytes - 1, ' ');
  write_bytes(std::string{magic} + header_bytes + '\0' + header + '\n');
  sheet.for_each([](const PointBlock& block) {
    write_bytes(
        {reinterpret_cast<const char*>(block.height.data()), block.height.size() * sizeof(double)});
  });
}

/// A legacy structured grid. Its readers reject NaN, so points inside a particle lie at height
/// zero and are marked hidden. Each section takes a pass, as computing beats remembering.
class VtkWriter {
 public:
  VtkWriter(const Sheet& sheet, bool is_binary) : sheet_(sheet), is_binary_(is_binary) {}

  void write(const cases::Case& given) {
    constexpr char hidden_point = 2;
    const bool has_radius = given.known().has(cases::radius);
    const std::string count = std::to_string(sheet_.columns * sheet_.rows);
    const auto shown = [](double height) { return std::isnan(height) ? 0 : height; };
    section(std::string{"# vtk DataFile Version 3.0\ncapdip surface, in radii; x points down\n"} +
                (is_binary_ ? "BINARY" : "ASCII") + "\nDATASET STRUCTURED_GRID\nDIMENSIONS " +
                std::to_string(sheet_.columns) + ' ' + std::to_string(sheet_.rows) + " 1\nPOINTS " +
                count + " double\n",
            [&](const Vector<double>& point) {
              add({shown(point.x), point.y, point.z});
            });
    section("POINT_DATA " + count + "\nSCALARS height double 1\nLOOKUP_TABLE default\n",
            [&](const Vector<double>& point) { add({shown(point.x)}); });
    section("FIELD extra " + std::to_string(has_radius ? 2 : 1) + "\nvtkGhostType 1 " + count +
                " unsigned_char\n",
            [&](const Vector<double>& point) { add_byte(std::isnan(point.x) ? hidden_point : 0); });
    if (!has_radius) return;
    section("height_m 1 " + count + " double\n",
            [&](const Vector<double>& point) { add({shown(point.x) * given[cases::radius]}); });
  }

 private:
  void section(const std::string& heading,
               const std::function<void(const Vector<double>&)>& add_point) {
    write_bytes(heading);
    sheet_.for_each([&](const PointBlock& block) {
      buffer_.clear();
      for (std::size_t i = 0; i < block.y.size(); ++i)
        add_point({block.height[i], block.y[i], block.z[i]});
      write_bytes(buffer_);
    });
    if (is_binary_) write_bytes("\n");
  }

  void add(std::initializer_list<double> values) {
    for (const double value : values) {
      if (is_binary_) {
        auto bytes = std::bit_cast<std::array<char, sizeof value>>(value + 0.0);
        if (std::endian::native == std::endian::little) std::ranges::reverse(bytes);
        buffer_.append(bytes.data(), bytes.size());
      } else {
        support::append_number(buffer_, value);
        buffer_ += ' ';
      }
    }
    if (!is_binary_) buffer_.back() = '\n';
  }

  void add_byte(char value) {
    if (is_binary_) {
      buffer_ += value;
    } else {
      buffer_.append(1, static_cast<char>('0' + value)).append(1, '\n');
    }
  }

  const Sheet& sheet_;
  bool is_binary_;
  std::string buffer_;
};

}  // namespace

void write_sheet(const Sheet& sheet, const Arguments& arguments, const cases::Case& given) {
  const Format format = arguments.format;
  const bool is_vtk = format == Format::vtk || format == Format::vtk_binary;
  if ((is_vtk || format == Format::npy) && !arguments.asked.empty()) {
    throw std::invalid_argument("--show adds a column, and --format " +
                                std::string{name_of(format)} + " has none");
  }
  if ((format == Format::npy || format == Format::vtk_binary) && isatty(STDOUT_FILENO) != 0) {
    throw std::invalid_argument(
        "--format " + std::string{name_of(format)} +
        " is binary, and is not written to a terminal; redirect it to a file");
  }
  if (format == Format::npy) return write_npy(sheet);
  if (is_vtk) return VtkWriter{sheet, format == Format::vtk_binary}.write(given);
  write_table(sheet, arguments, given);
}

}  // namespace capdip::cli
