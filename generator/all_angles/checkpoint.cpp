// The file is a line of text, then records that are only ever appended. It is read by the machine
// that wrote it, so numbers are stored as they lie in memory.
#include "generator/all_angles/checkpoint.hpp"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <sstream>
#include <string>
#include <utility>

#include "generator/write_error.hpp"
#include "support/diagnostics.hpp"

namespace capdip::gen {
namespace {

/// The rows follow it, and then a hash of both.
struct RecordHead {
  std::uint64_t key;
  std::uint32_t rows;
  std::uint32_t columns;
};

template <class Value>
std::string bytes_of(const Value* values, std::size_t count = 1) {
  return {reinterpret_cast<const char*>(values), count * sizeof(Value)};
}

std::uint64_t hash_of(std::string_view bytes) { return std::hash<std::string_view>{}(bytes); }

std::uint64_t key_of(const Job& job) {
  const auto& [angle_deg, digits, surface, shares] = job.problem;
  std::string bytes =
      bytes_of(&angle_deg) + bytes_of(&digits) + bytes_of(&surface) + bytes_of(&job.softening);
  for (const std::vector<double>* list : {&shares, &job.radii.height, &job.radii.slope}) {
    const std::size_t size = list->size();
    bytes += bytes_of(&size) + bytes_of(list->data(), size);
  }
  return hash_of(bytes);
}

std::string record_of(const Job& job, const Solution& solution) {
  const RecordHead head{key_of(job), static_cast<std::uint32_t>(solution.size()),
                        static_cast<std::uint32_t>(solution.at(0).size())};
  std::string bytes = bytes_of(&head);
  for (const Row& row : solution) bytes += bytes_of(&row[0], row.size());
  const std::uint64_t hash = hash_of(bytes);
  return bytes + bytes_of(&hash);
}

/// It names the solver by the bits of two coarse solves, which follow any change in its code.
const std::string& first_line() {
  static const std::string line = [] {
    std::string bytes;
    for (const Surface surface : {Surface::clean, Surface::incompressible}) {
      const Job probe{{100, 1, surface, {0.25, 0.5}}, 1, {{0.5}, {0.5}}};
      bytes += record_of(probe, solve(probe));
    }
    return "Checkpoint of capdip-gen fit-angles; safe to delete. Solver " +
           std::to_string(hash_of(bytes)) + '\n';
  }();
  return line;
}

}  // namespace

Checkpoint::Checkpoint(std::filesystem::path path) : path_(std::move(path)) {
  append("");
  std::ostringstream contents;
  contents << std::ifstream{path_, std::ios::binary}.rdbuf();
  const std::string bytes = contents.str();
  std::size_t trusted = 0;
  if (bytes.starts_with(first_line())) {
    trusted = first_line().size();
    trusted += read_records(std::string_view{bytes}.substr(trusted));
  } else if (!bytes.empty()) {
    support::report_warning("'" + path_.string() +
                            "' is not from this build of the solver, so the fit starts afresh");
  }
  std::error_code error;
  std::filesystem::resize_file(path_, trusted, error);
  if (error) fail_to_write(path_, error.value());
  if (trusted == 0) append(first_line());
}

Solution Checkpoint::find(const Job& job) const {
  const auto found = solutions_.find(key_of(job));
  return found == solutions_.end() ? Solution{} : found->second;
}

void Checkpoint::add(const Job& job, const Solution& solution) {
  append(record_of(job, solution));
  solutions_[key_of(job)] = solution;
}

void Checkpoint::finish() const { std::filesystem::remove(path_); }

std::size_t Checkpoint::read_records(std::string_view bytes) {
  std::uint64_t hash = 0;
  RecordHead head{};
  std::string_view rest = bytes;
  while (rest.size() >= sizeof head + sizeof hash) {
    std::memcpy(&head, rest.data(), sizeof head);
    const std::uint64_t count = std::uint64_t{head.rows} * head.columns;
    if (count == 0 || count > (rest.size() - sizeof head - sizeof hash) / sizeof(double)) break;
    const std::string_view record = rest.substr(0, sizeof head + count * sizeof(double));
    std::memcpy(&hash, rest.data() + record.size(), sizeof hash);
    if (hash != hash_of(record)) break;

    Solution& solution = solutions_[head.key] = Solution(head.rows, Row(head.columns));
    rest.remove_prefix(sizeof head);
    for (Row& row : solution) {
      std::memcpy(&row[0], rest.data(), row.size() * sizeof(double));
      rest.remove_prefix(row.size() * sizeof(double));
    }
    rest.remove_prefix(sizeof hash);
  }
  return bytes.size() - rest.size();
}

void Checkpoint::append(std::string_view bytes) const {
  std::ofstream file{path_, std::ios::binary | std::ios::app};
  if (!(file << bytes).flush()) fail_to_write(path_, errno);
}

}  // namespace capdip::gen
