#include "core/lang/bass/assembler/constants.h"

namespace byteyard::bass {

void Constants::start_pass() {
  for (Constant& constant : constants_) {
    constant.is_set_in_this_pass = false;
  }
  backward_.passed = 0;
  forward_.passed = 0;
}

Constant& Constants::at(NameId name) {
  if (name >= numbers_.size()) {
    numbers_.resize(names_.size());
  }
  if (numbers_[name] == 0) {
    constants_.push_back({name});
    numbers_[name] = static_cast<std::uint32_t>(constants_.size());
  }
  return constants_[numbers_[name] - 1];
}

const Constant* Constants::read(std::span<const NameId> prefixes, NameId name) {
  budget_.spend(prefixes.size() / 2);
  for (std::size_t depth = prefixes.size(); depth > 0; --depth) {
    const NameId full = names_.find(prefixes[depth - 1], name);
    if (full < numbers_.size() && numbers_[full] != 0) {
      Constant& constant = constants_[numbers_[full] - 1];
      constant.is_read_early = constant.is_read_early || !constant.is_set_in_this_pass;
      return &constant;
    }
  }
  return nullptr;
}

void Constants::add_anonymous(bool is_forward, std::int64_t address) {
  budget_.spend(2);
  AnonymousLabels& labels = is_forward ? forward_ : backward_;
  if (labels.passed == labels.addresses.size()) {
    labels.addresses.emplace_back();
  }
  labels.addresses[labels.passed++] = address;
}

std::optional<std::int64_t> Constants::anonymous(std::int64_t distance) const {
  const AnonymousLabels& labels = distance > 0 ? forward_ : backward_;
  const auto index = static_cast<std::int64_t>(labels.passed) + distance - (distance > 0 ? 1 : 0);
  if (index < 0 || index >= static_cast<std::int64_t>(labels.addresses.size())) {
    return std::nullopt;
  }
  return labels.addresses[index];
}

std::vector<Symbol> Constants::symbols() const {
  std::vector<Symbol> symbols;
  symbols.reserve(constants_.size());
  for (const Constant& constant : constants_) {
    symbols.push_back(
        {names_.text(constant.name), constant.value, constant.definition, constant.is_label});
  }
  return symbols;
}

}  // namespace byteyard::bass
