#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/lang/asb/model.h"
#include "core/source/diagnostics.h"
#include "core/source/flat_map.h"

namespace byteyard::asb {

// What tells a command from every other, as in `push /immediate''16`.
std::string signature_of(const Definition& definition);

// The commands and functions that are defined so far, and the choice among them.
class Overloads {
 public:
  Overloads(const Model& model, Diagnostics& diagnostics);

  void add(const Definition& definition, Origin origin);
  // A definition of this name had a mistake, so calls that find nothing are not reported too.
  void excuse(const std::string& name) { excused_.insert(name); }

  // Sets the callee, or reports why there is none. `body` is null in the program.
  void resolve(Call& call, const Definition* body) const;

 private:
  using Candidates = std::vector<const Definition*>;

  // Why an argument does not suit a parameter.
  enum class Misfit { none, kind, too_long, length, group };

  // False once the build has compared too much. The first such call reports it.
  bool may_go_on(Origin origin) const;

  LengthRange length_of(const Argument& argument, const Definition* body) const;
  Misfit misfit_of(const Argument& argument, const Variable& parameter,
                   const Definition* body) const;
  Candidates fitting(const Call& call, const Definition* body, bool numbers_may_be_labels) const;
  int rank_of(const Argument& argument, const Variable& parameter, const Definition* body) const;

  std::string explain(const Call& call, const Definition& candidate, const Definition* body) const;
  void report_no_fit(const Call& call, const Definition* body) const;

  const Model& model_;
  Diagnostics& diagnostics_;
  FlatMap<std::string, Candidates> by_name_;
  std::set<std::string> excused_;
  mutable std::uint64_t comparisons_ = 0;
  mutable bool has_given_up_ = false;
};

}  // namespace byteyard::asb
