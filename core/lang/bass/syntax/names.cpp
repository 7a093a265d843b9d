#include "core/lang/bass/syntax/names.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/lang/bass/failure.h"

namespace byteyard::bass {
namespace {

// It also bounds the recursion over a name's parts.
constexpr std::size_t longest_name = 1000;

std::uint64_t key_of(NameId parent, NameId part) {
  return std::uint64_t{parent} << 32 | part;
}

}  // namespace

NameId Names::intern(std::string_view dotted) {
  if (dotted.size() > longest_name) {
    throw Failure(fmt::format("a name has at most {} characters", longest_name));
  }
  for (NameId name = no_name;;) {
    const std::size_t dot = dotted.find('.');
    name = child(name, intern_part(dotted.substr(0, dot)));
    if (dot == std::string_view::npos) {
      return name;
    }
    dotted.remove_prefix(dot + 1);
  }
}

NameId Names::intern_part(std::string_view part) {
  if (const NameId* found = parts_.find(part)) {
    return *found;
  }
  budget_.spend(steps_per_record);
  const auto name = static_cast<NameId>(nodes_.size());
  nodes_.push_back({texts_.keep(part), no_name, name});
  parts_[nodes_.back().text] = name;
  return name;
}

NameId Names::child(NameId parent, NameId part) {
  if (parent == no_name) {
    return part;
  }
  const auto [name, is_new] =
      children_.add(key_of(parent, part), static_cast<NameId>(nodes_.size()));
  if (is_new) {
    nodes_.push_back({nodes_[part].text, parent, part});
    budget_.spend(steps_per_record);
  }
  return name;
}

NameId Names::join(NameId scope, NameId name) {
  if (scope == no_name) {
    return name;
  }
  const Node node = nodes_[name];
  return child(node.parent == no_name ? scope : join(scope, node.parent), node.last_part);
}

NameId Names::find_inside(NameId scope, NameId name) const {
  const Node& node = nodes_[name];
  const NameId parent = node.parent == no_name ? scope : find_inside(scope, node.parent);
  const NameId* found = children_.find(key_of(parent, node.last_part));
  return found == nullptr ? no_name : *found;
}

std::string Names::text(NameId name) const {
  if (name != no_name && nodes_[name].parent == no_name) {
    budget_.spend_on_text(nodes_[name].text.size());
    return std::string(nodes_[name].text);
  }
  std::vector<std::string_view> parts;
  for (; name != no_name; name = nodes_[name].parent) {
    parts.push_back(nodes_[name].text);
    budget_.spend_on_text(parts.back().size());
  }
  return fmt::format("{}", fmt::join(parts.rbegin(), parts.rend(), "."));
}

}  // namespace byteyard::bass
