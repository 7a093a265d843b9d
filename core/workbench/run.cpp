#include "core/workbench/run.h"

#include "core/source/text.h"
#include "core/workbench/catalog.h"
#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

constexpr std::size_t most_callers_shown = 8;

}  // namespace

Run::Run(std::shared_ptr<const Executable> executable, RunOptions options)
    : executable_(std::move(executable)), machine_(executable_->machine->make()) {
  emu::Image image = executable_->program.image;
  image.arguments = std::move(options.arguments);
  image.storage = std::move(options.storage);
  machine_->load(image);
}

bool Run::is_alive() const {
  const emu::Activity activity = machine_->activity();
  return activity == emu::Activity::running || activity == emu::Activity::waiting;
}

void Run::step(int count) {
  for (int done = 0; done < count && is_alive(); ++done) {
    machine_->step();
  }
}

void Run::type(std::string_view text) {
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    if (code != '\n' || last_typed_ != '\r') {
      input({emu::Input::Kind::text, {}, code == '\r' ? U'\n' : code});
    }
    last_typed_ = code;
    text.remove_prefix(length);
  }
}

void Run::press(std::string_view key, std::string_view character) {
  const char32_t code = character.empty() ? 0 : first_character(character).code;
  input({emu::Input::Kind::key_down, std::string(key), code});
}

void Run::release(std::string_view key) {
  input({emu::Input::Kind::key_up, std::string(key), 0});
}

std::optional<Diagnostic> Run::fault() const {
  if (machine_->activity() != emu::Activity::faulted) {
    return std::nullopt;
  }
  return describe(machine_->fault(), Severity::error);
}

std::vector<Diagnostic> Run::take_notices() {
  std::vector<Diagnostic> notices;
  for (const emu::Fault& notice : machine_->take_notices()) {
    notices.push_back(describe(notice, Severity::warning));
  }
  return notices;
}

Diagnostic Run::describe(const emu::Fault& fault, Severity severity) const {
  std::optional<Origin> place;
  std::vector<Related> callers;
  for (const emu::Address address : fault.trace) {
    const std::optional<Origin> origin = executable_->program.source_map.origin_of(address);
    if (!origin) {
      continue;
    }
    if (!place) {
      place = origin;
    } else if (callers.empty() || callers.back().span != origin->span) {
      callers.push_back({"called from here", origin->span});
    }
    if (callers.size() == most_callers_shown) {
      break;
    }
  }
  return make_diagnostic(executable_->sources, severity, place.value_or(Origin{}), fault.message,
                         callers);
}

std::optional<Location> Run::location() const {
  const auto origin = executable_->program.source_map.origin_of(machine_->next_instruction());
  const std::vector<Origin> calls = calls_to(executable_->sources, origin.value_or(Origin{}));
  return calls.empty() ? std::nullopt
                       : std::optional(executable_->sources.locate(calls.front().span));
}

}  // namespace byteyard
