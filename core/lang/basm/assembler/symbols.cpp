#include "core/lang/basm/assembler/symbols.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "core/lang/basm/values/format.h"

namespace byteyard::basm {
namespace {

constexpr std::string_view anonymous = "_";

bool is_same(const Value& left, const Value& right) {
  return left.kind() == right.kind() && left == right;
}

std::string_view name_of(Role role) {
  return role == Role::label ? "a label" : (role == Role::constant ? "a constant" : "a variable");
}

}  // namespace

void Symbols::begin_pass() {
  ++pass_;
  assumptions_.clear();
  newly_missing_ = nullptr;
  scopes_ = {0};
  scope_count_ = 0;
  anonymous_count_ = 0;
  last_label_ = nullptr;
}

std::optional<Symbols::Doubt> Symbols::doubt() const {
  for (const Entry* entry : assumptions_) {
    const bool exists = entry->defined_in == pass_;
    if (exists != entry->assumed.has_value() ||
        (exists && !is_same(entry->value, *entry->assumed))) {
      return Doubt{entry->name, entry->definition};
    }
  }
  // An IFUSED above may define it, now that it is known to be used.
  return newly_missing_ != nullptr ? std::optional(Doubt{newly_missing_, {}}) : std::nullopt;
}

// Visits what `name` could mean here, the nearest first, until `visit` accepts one.
template <typename Visit>
Symbols::Entry* Symbols::search(const Name& name, Visit visit) {
  const char first = name.text.front();
  if (first == '@') {
    budget_.spend(scopes_.size());
    for (std::size_t index = scopes_.size(); index-- > 0;) {
      if (Entry& entry = scoped(scopes_[index], name); visit(entry)) {
        return &entry;
      }
    }
    return nullptr;
  }
  const bool is_plain = first != '.' && first != ':';
  for (std::size_t index = is_plain ? modules_.size() : 0; index-- > 0;) {
    if (Entry& entry = global(names_.join(*modules_[index], name)); visit(entry)) {
      return &entry;
    }
  }
  Entry& entry = is_plain ? global(name) : home_of(name);
  return visit(entry) ? &entry : nullptr;
}

const Value* Symbols::read(const Name& name) {
  if (in_function()) {
    if (const auto found = locals_.back().find(&name); found != locals_.back().end()) {
      return &found->second;
    }
  }
  // A variable that is only set further down does not hide one that is set above.
  Entry* later_variable = nullptr;
  bool is_first_use = false;
  Entry* found = search(name, [&](Entry& entry) {
    if (entry.defined_in == pass_) {
      return true;
    }
    if (entry.defined_in == pass_ - 1 && entry.role == Role::variable) {
      later_variable = later_variable != nullptr ? later_variable : &entry;
      return false;
    }
    return assume(entry) != nullptr;
  });
  if (found == nullptr && later_variable != nullptr) {
    found = later_variable;
    assume(*found);
  }
  guess_count_ += found == nullptr || found->defined_in != pass_ ? 1 : 0;
  if (found != nullptr) {
    note_use(*found);
    return &found->value;
  }
  search(name, [&](Entry& entry) {
    note_use(entry);
    is_first_use = is_first_use || entry.first_used_in == pass_;
    return false;
  });
  newly_missing_ = is_first_use ? &name : newly_missing_;
  return nullptr;
}

const Value* Symbols::read_anonymous(bool is_next) {
  const Name& name = names_.intern(anonymous);
  if (is_next) {
    newly_missing_ = pass_ == 1 ? &name : newly_missing_;
    return assume(scoped(anonymous_count_ + 1, name));
  }
  return anonymous_count_ > 0 ? &scoped(anonymous_count_, name).value : nullptr;
}

bool Symbols::is_defined(const Name& name) {
  return (in_function() && locals_.back().contains(&name)) ||
         search(name, [&](const Entry& entry) { return entry.defined_in == pass_; }) != nullptr;
}

const Name* Symbols::in_other_case(const Name& name) {
  for (const Entry* entry : std::exchange(not_yet_by_case_, {})) {
    by_lower_case_[entry->name->lower].push_back(entry);
  }
  const auto* entries = by_lower_case_.find(home_of(name).name->lower);
  if (entries == nullptr) {
    return nullptr;
  }
  budget_.spend(entries->size());
  const Name* first = nullptr;
  for (const Entry* entry : *entries) {
    if (entry->defined_in >= pass_ - 1 && (first == nullptr || entry->name->id < first->id)) {
      first = entry->name;
    }
  }
  return first;
}

bool Symbols::is_used(const Name& name) {
  return home_of(name).first_used_in > 0;
}

std::uint32_t Symbols::bank_of(const Name& name) {
  const Entry* found =
      search(name, [&](const Entry& entry) { return entry.defined_in >= pass_ - 1; });
  return found != nullptr ? found->bank : 0;
}

void Symbols::define(const Name& name, Value value, Role role, Span definition,
                     std::uint32_t bank) {
  if (in_function()) {
    locals_.back()[&name] = std::move(value);
    return;
  }
  const bool is_anonymous = role == Role::label && name.text == anonymous;
  Entry& entry = is_anonymous ? scoped(++anonymous_count_, name) : home_of(name);
  if (entry.defined_in == pass_ && (role != Role::variable || entry.role != Role::variable)) {
    const bool is_repeated = entry.definition == definition;
    std::vector<Related> related;
    if (!is_repeated && entry.definition != Span{}) {
      related.push_back({"it was defined here", entry.definition});
    }
    const char* advice =
        is_repeated && role == Role::label
            ? "; a label that starts with @ is new in each macro call and loop turn"
            : "";
    reporter_.error(
        definition,
        fmt::format("'{}' is already {}{}", entry.name->text, name_of(entry.role), advice),
        related);
    return;
  }
  if (!is_anonymous && name.text.front() != '@' && !std::exchange(entry.was_ever_defined, true)) {
    not_yet_by_case_.push_back(&entry);
  }
  entry.value = std::move(value);
  entry.definition = definition;
  entry.role = role;
  entry.bank = bank;
  entry.defined_in = pass_;
  if (role == Role::label && !is_anonymous && name.text.find_first_of(".@") != 0) {
    last_label_ = entry.name;
  }
}

bool Symbols::undefine(const Name& name) {
  if (in_function() && locals_.back().erase(&name) > 0) {
    return true;
  }
  Entry* found = search(name, [&](const Entry& entry) { return entry.defined_in == pass_; });
  if (found != nullptr) {
    found->defined_in = -1;
  }
  return found != nullptr;
}

void Symbols::release(const Name& name) {
  if (in_function()) {
    locals_.back().erase(&name);
  } else if (Entry& entry = home_of(name); entry.role == Role::variable) {
    entry.value = {};
  }
}

void Symbols::enter_module(const Name& name) {
  modules_.push_back(modules_.empty() ? &name : &names_.join(*modules_.back(), name));
}

void Symbols::leave_module() {
  modules_.pop_back();
}

std::vector<Symbol> Symbols::exported() const {
  std::vector<Symbol> symbols;
  for (const Entry& entry : globals_) {
    if (entry.defined_in == pass_ && entry.value.is_number() && entry.definition != Span{}) {
      symbols.push_back({entry.name->text, entry.value.to_integer(), entry.definition,
                         entry.role == Role::label});
    }
  }
  return symbols;
}

std::vector<Declaration> Symbols::declarations() const {
  std::vector<Declaration> declarations;
  const auto add = [&](const Entry& entry) {
    if (entry.defined_in != pass_ || entry.definition == Span{}) {
      return;
    }
    Declaration& added = declarations.emplace_back();
    added.name = entry.name->text;
    added.kind =
        entry.role == Role::variable ? Declaration::Kind::variable : Declaration::Kind::symbol;
    added.definition = entry.definition;
    if (entry.value.is_number()) {
      added.value = entry.value.to_integer();
    } else {
      added.detail = fmt::format("{} = {}", added.name, brief(entry.value));
    }
  };
  std::for_each(globals_.begin(), globals_.end(), add);
  // A scoped name has an entry for each call of its macro. The first call's stands for them all.
  std::map<std::uint32_t, std::pair<std::uint64_t, const Entry*>> by_place;
  for (const auto& [key, entry] : scoped_) {
    auto& first = by_place.try_emplace(entry.definition.begin, key, &entry).first->second;
    first = std::min(first, std::pair(key, &entry));
  }
  for (const auto& [place, first] : by_place) {
    add(*first.second);
  }
  return declarations;
}

// Where a definition of `name` made here would go.
Symbols::Entry& Symbols::home_of(const Name& name) {
  switch (name.text.front()) {
    case '@': return scoped(scopes_.back(), name);
    case ':': return global(names_.intern(std::string_view(name.text).substr(2)));
    case '.':
      if (last_label_ != nullptr) {
        return global(names_.join(*last_label_, name));
      }
      break;
    default: break;
  }
  return global(modules_.empty() ? name : names_.join(*modules_.back(), name));
}

Symbols::Entry& Symbols::global(const Name& name) {
  if (name.id >= globals_.size()) {
    budget_.spend(steps_per_node * (name.id + 1 - globals_.size()));
    globals_.resize(name.id + 1);
  }
  Entry& entry = globals_[name.id];
  entry.name = &name;
  return entry;
}

Symbols::Entry& Symbols::scoped(std::uint32_t scope, const Name& name) {
  const auto [entry, is_new] = scoped_.add(std::uint64_t{scope} << 32 | name.id);
  budget_.spend(is_new ? steps_per_node : 0);
  entry.name = &name;
  return entry;
}

const Value* Symbols::assume(Entry& entry) {
  const bool existed = entry.defined_in == pass_ - 1;
  if (entry.assumed_in != pass_) {
    entry.assumed_in = pass_;
    entry.assumed = existed ? std::optional(entry.value) : std::nullopt;
    assumptions_.push_back(&entry);
  }
  return existed ? &entry.value : nullptr;
}

void Symbols::note_use(Entry& entry) const {
  if (entry.first_used_in < 0) {
    entry.first_used_in = pass_;
  }
}

}  // namespace byteyard::basm
