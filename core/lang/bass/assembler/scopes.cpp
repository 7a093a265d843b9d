#include "core/lang/bass/assembler/scopes.h"

namespace byteyard::bass {

void Scopes::reset() {
  prefixes_ = {no_name};
  slots_.clear();
  frames_.assign(1, {});
  top_ = 0;
  bindings_.clear();
  unused_.clear();
}

void Scopes::push_frame(bool is_inline) {
  if (++top_ == frames_.size()) {
    frames_.emplace_back();
  }
  frames_[top_].owner = is_inline ? frames_[top_ - 1].owner : top_;
  frames_[top_].prefix_count = prefixes_.size();
}

void Scopes::pop_frame() {
  Frame& frame = frames_[top_--];
  for (Binding* binding : frame.bindings) {
    // This frame's bindings of a name head its list, so each turn drops one of them.
    Binding*& innermost = slots_[binding->name].innermost;
    innermost = innermost->outer;
    unused_.push_back(binding);
  }
  frame.bindings.clear();
  prefixes_.resize(frame.prefix_count);
}

Binding& Scopes::declare(Space space, NameId name, Level level, std::size_t arity) {
  std::size_t frame = level == Level::global ? 0 : frames_[top_].owner;
  if (level == Level::parent && frame > 0) {
    frame = frames_[frame - 1].owner;
  }
  return declare_in(frame, space, name, arity);
}

Binding& Scopes::declare_parameter(Space space, NameId name) {
  return declare_in(top_, space, name, 0);
}

Binding& Scopes::declare_in(std::size_t frame, Space space, NameId name, std::size_t arity) {
  name = qualify(name);
  if (slots_.size() < names_.size()) {
    slots_.resize(names_.size());
  }
  slots_[names_.last_part(name)].spaces |= bit_of(space);

  Binding** link = &slots_[name].innermost;
  for (; *link != nullptr && (*link)->frame >= frame; link = &(*link)->outer) {
    budget_.spend(1);
    if ((*link)->frame == frame && (*link)->space == space && (*link)->arity == arity) {
      return **link;
    }
  }
  if (unused_.empty()) {
    budget_.spend(steps_per_record);
    unused_.push_back(&bindings_.emplace_back());
  }
  Binding& binding = *unused_.back();
  unused_.pop_back();
  binding.space = space;
  binding.arity = arity;
  binding.name = name;
  binding.frame = frame;
  binding.outer = *link;
  *link = &binding;
  frames_[frame].bindings.push_back(&binding);
  return binding;
}

// The innermost frame wins, and within it the longest prefix. v14 sees only the running macro's
// frame and the global one.
Binding* Scopes::search(Space space, NameId name, std::size_t arity) {
  Binding* best = nullptr;
  std::size_t work = 0;
  for (auto prefix = prefixes_.rbegin(); prefix != prefixes_.rend(); ++prefix, ++work) {
    const NameId full = names_.find(*prefix, name);
    Binding* binding = full < slots_.size() ? slots_[full].innermost : nullptr;
    for (; binding != nullptr; binding = binding->outer, ++work) {
      if (binding->space == space && binding->arity == arity &&
          (dialect_ == Dialect::v18 || binding->frame == top_ || binding->frame == 0)) {
        break;
      }
    }
    if (binding != nullptr && (best == nullptr || binding->frame > best->frame)) {
      best = binding;
      if (best->frame == top_) {
        break;
      }
    }
  }
  budget_.spend(work / 2);
  return best;
}

}  // namespace byteyard::bass
