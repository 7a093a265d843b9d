#include "core/lang/bass/assembler/instructions.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/bass/assembler/data.h"
#include "core/lang/bass/assembler/evaluate.h"
#include "core/lang/bass/assembler/unmatched.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/expression_parser.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr int byte_bits = 8;

void adopt_settings(Assembly& assembly, const Table& table) {
  if (assembly.dialect == Dialect::v18 && table.is_big_endian) {
    assembly.pass.is_big_endian = *table.is_big_endian;
  }
  for (const DataCommand& command : table.data_commands) {
    set_data_command(assembly, command);
  }
}

void resolve_expression(Assembly& assembly, Statement& statement) {
  const ParseContext context = assembly.parsing();
  const Expression* expression = nullptr;
  try {
    expression = &parse_expression(statement.text, context);
  } catch (const Failure& failure) {
    throw explain_unmatched(assembly, statement.text, &failure);
  }
  // A lone name is far more often a mistyped instruction than a value that is meant to be dropped.
  if (expression->operation == Operation::name &&
      assembly.scopes.find(Space::variable, expression->name) == nullptr &&
      assembly.constants.read(assembly.scopes.prefixes(), expression->name) == nullptr) {
    throw explain_unmatched(assembly, statement.text, nullptr);
  }
  statement.resolution = {assembly.pass.table_version, nullptr, expression};
}

void resolve(Assembly& assembly, Statement& statement) {
  const Pass& pass = assembly.pass;
  std::vector<std::string_view>& texts = assembly.operand_texts;
  assembly.budget.spend(4);
  const Row* row = pass.architecture->table.match(statement.text, texts, assembly.budget);
  if (row == nullptr && pass.instruments != nullptr) {
    row = pass.instruments->match(statement.text, texts, assembly.budget);
  }
  if (row == nullptr) {
    return resolve_expression(assembly, statement);
  }
  const ParseContext context = assembly.parsing();
  const Expression* operands = nullptr;
  const Expression** link = &operands;
  for (std::size_t index = 0; index < texts.size(); ++index) {
    // A wildcard takes any text, but no value starts so.
    if (trim(texts[index]).starts_with('#')) {
      throw explain_unmatched(assembly, statement.text, nullptr);
    }
    // The offset of `lw t0,(t1)` may be left out.
    const bool is_omitted =
        trim(texts[index]).empty() && row->fields[index].following.starts_with('(');
    Expression& operand =
        parse_expression(is_omitted ? "0" : without_size_prefix(texts[index]), context);
    *link = &operand;
    link = &operand.next;
  }
  statement.resolution = {pass.table_version, row, operands};
}

// Bits enter at the low end, and the low byte leaves whenever there is a whole one.
inline void write_bits(Assembly& assembly, std::int64_t value, int width) {
  for (; width >= byte_bits; width -= byte_bits, value >>= byte_bits) {
    assembly.output.write(static_cast<std::uint8_t>(value));
  }
  if (width == 0) {
    return;
  }
  Pass& pass = assembly.pass;
  pass.pending_bits = pass.pending_bits << width | (value & ((1 << width) - 1));
  pass.pending_count += width;
  if (pass.pending_count >= byte_bits) {
    assembly.output.write(static_cast<std::uint8_t>(pass.pending_bits));
    pass.pending_bits >>= byte_bits;
    pass.pending_count -= byte_bits;
  }
}

void write_branch(Assembly& assembly, const Token& token, std::uint64_t distance) {
  // Addresses have 32 bits, however a source extends their sign.
  const std::int64_t offset = static_cast<std::int32_t>(distance);
  const std::int64_t reach = std::int64_t{1} << std::min(token.width - 1, 32);
  if (assembly.pass.is_final && (offset < -reach || offset >= reach)) {
    assembly.error(fmt::format("the branch is out of range: its offset is {}, outside {} to {}",
                               offset, -reach, reach - 1));
  }
  int width = token.width - token.shift;
  if (token.type == Token::Type::shifted_relative && assembly.pass.is_big_endian) {
    for (; width > byte_bits; width -= byte_bits) {
      write_bits(assembly, offset >> (token.shift + width - byte_bits), byte_bits);
    }
  }
  write_bits(assembly, offset >> token.shift, width);
}

void write_repeats(Assembly& assembly, const Token& token, std::int64_t count) {
  if (count < 0) {
    throw Failure(fmt::format("an instruction cannot be repeated {} times", count));
  }
  for (; count > 0; --count) {
    assembly.budget.spend(1);
    write_bits(assembly, token.value, token.width);
  }
}

// An operand is evaluated at each token that uses it, so its pc() is past the bytes before that.
void encode(Assembly& assembly, const Resolution& resolution) {
  const std::int64_t start = assembly.output.pc();
  for (const Token& token : resolution.row->tokens) {
    if (token.type == Token::Type::constant) {
      write_bits(assembly, token.value, token.width);
      continue;
    }
    const Expression& operand = resolution.operand(token.field);
    std::uint64_t bits = operand.operation == Operation::number
                             ? operand.value
                             : evaluate(assembly, operand, Use::operand);
    if (token.type == Token::Type::repeat) {
      write_repeats(assembly, token, static_cast<std::int64_t>(bits));
    } else if (token.type == Token::Type::relative || token.type == Token::Type::shifted_relative) {
      write_branch(assembly, token, bits - start - token.value);
    } else {
      bits = token.type == Token::Type::negated ? 0 - bits : bits;
      const auto value = static_cast<std::int64_t>(bits);
      write_bits(assembly, token.shift < 0 ? value << -token.shift : value >> token.shift,
                 token.width);
    }
  }
}

}  // namespace

void select_architecture(Assembly& assembly, std::string_view name) {
  Pass& pass = assembly.pass;
  assembly.budget.spend(steps_per_record);
  pass.architecture = &assembly.library.load(name, assembly.span());
  pass.table_version = pass.architecture->version;
  pass.instruments.reset();
  pass.pending_bits = 0;
  pass.pending_count = 0;
  if (assembly.dialect == Dialect::v14) {
    reset_data_commands(assembly);
  }
  adopt_settings(assembly, pass.architecture->table);
}

void add_instrument(Assembly& assembly, std::string_view line) {
  Pass& pass = assembly.pass;
  if (!line.starts_with('#') && line.find(';') == std::string_view::npos) {
    throw Failure("a row is written \"pattern ;tokens\"");
  }
  if (pass.instruments == nullptr) {
    assembly.budget.spend(Budget::steps_per_message);
    pass.instruments = std::make_unique<Table>();
  }
  pass.table_version = assembly.library.new_version();
  assembly.library.read_line(*pass.instruments, line, assembly.span());
  adopt_settings(assembly, *pass.instruments);
  pass.instruments->is_big_endian.reset();
  pass.instruments->data_commands.clear();
}

void run_instruction(Assembly& assembly, Statement& statement) {
  if (statement.resolution.table_version != assembly.pass.table_version) {
    resolve(assembly, statement);
  }
  const Resolution& resolution = statement.resolution;
  if (resolution.row == nullptr) {
    evaluate(assembly, resolution.operand(0));
    return;
  }
  assembly.budget.spend(resolution.row->tokens.size() * (16 + statement.text.size()) / 128);
  encode(assembly, resolution);
  assembly.pass.code_for = assembly.pass.architecture;
  if (Target* target = assembly.output.target()) {
    auto& used = target->architectures;
    if (std::find(used.begin(), used.end(), assembly.pass.architecture) == used.end()) {
      used.push_back(assembly.pass.architecture);
    }
  }
}

}  // namespace byteyard::bass
