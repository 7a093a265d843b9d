#include "emu/asb/reports.h"

#include <algorithm>

namespace byteyard::emu::asb {
namespace {

// Of a long chain, only the innermost statements are shown, and the program's own line.
constexpr std::size_t most_links = 7;

Register to_register(std::string name, const Value& value) {
  return {std::move(name), value.length, value.words[0],
          value.length > 32 ? digits_of(value, 4) : ""};
}

// Innermost first. A statement that a recursion passes again is listed once.
std::vector<const Site*> chain_of(const Bytecode& code, const State& state) {
  std::vector<const Site*> chain;
  const auto add_sites = [&](std::uint32_t instruction) {
    for (std::uint32_t index = code.instruction_sites[instruction]; index != no_site;
         index = code.sites[index].caller) {
      const Site& site = code.sites[index];
      const bool is_new = std::none_of(chain.begin(), chain.end(), [&](const Site* other) {
        return other->address == site.address;
      });
      if (is_new && (chain.size() < most_links || code.texts[site.body_name].empty())) {
        chain.push_back(&site);
      }
    }
  };
  add_sites(state.instruction);
  std::for_each(state.callers.rbegin(), state.callers.rend(),
                [&](const Caller& caller) { add_sites(caller.instruction); });
  return chain;
}

}  // namespace

std::string statistics_report(const Bytecode& code, const State& state) {
  std::vector<std::pair<std::string, std::string>> rows = {{"Command", "Executed"}};
  for (const NamedCell& tally : code.tallies) {
    if (state.cells[tally.cell] != 0) {
      rows.emplace_back(tally.name, std::to_string(state.cells[tally.cell]));
    }
  }
  std::size_t width = 0;
  for (const auto& [name, count] : rows) {
    width = std::max(width, name.size());
  }
  std::string text = "\n=== STATISTICS ===\n";
  for (const auto& [name, count] : rows) {
    text.append(name).append(width - name.size(), ' ').append("\t").append(count).append("\n");
  }
  return text;
}

std::string memory_report(const Bytecode& code, const State& state) {
  std::string text = "\n=== MEMORY VALUES ===\n";
  if (code.memory.word_length == 0) {
    return text + "(no memory configured)\n";
  }
  state.memory.visit([&](const Value& address, const Value& value) {
    text += "0x" + digits_of(address, 4) + '\t' + decimal_of(value) + "\t(0x" +
            digits_of(value, 4) + ")\n";
    return true;
  });
  return text;
}

Fault explain_fault(const Bytecode& code, const State& state) {
  Fault fault{state.fault_message, {}};
  if (code.instructions.empty()) {
    return fault;
  }
  std::string names;
  std::uint32_t last_name = 0;
  for (const Site* site : chain_of(code, state)) {
    fault.trace.push_back(site->address);
    if (site->body_name != last_name && !code.texts[site->body_name].empty()) {
      names += (names.empty() ? "; in " : ", called by ") + code.texts[site->body_name];
    }
    last_name = site->body_name;
  }
  fault.message += names;
  return fault;
}

std::vector<Register> list_registers(const Bytecode& code, const State& state) {
  Value value;
  value.assign(state.counter, code.counter_length);
  std::vector<Register> registers = {to_register(".pc", value)};
  constexpr std::size_t most_listed = 4096;
  for (std::size_t index = 0; index < std::min(code.registers.size(), most_listed); ++index) {
    const NamedCell& named = code.registers[index];
    value.read(&state.cells[named.cell], {0, named.length});
    registers.push_back(to_register(named.name, value));
  }
  return registers;
}

std::vector<Register> list_words(const State& state, std::size_t most) {
  std::vector<Register> words;
  state.memory.visit([&](const Value& address, const Value& value) {
    if (words.size() < most) {
      words.push_back(to_register("0x" + digits_of(address, 4), value));
    }
    return words.size() < most;
  });
  return words;
}

}  // namespace byteyard::emu::asb
