#include "core/formats/cpc/basic.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <optional>

#include "core/formats/cpc/format_error.h"
#include "core/source/text.h"

namespace byteyard::cpc {
namespace {

// Words in the order of their tokens, from `first`. A `-` is a token that no word has.
struct Keywords {
  bool is_function;  // Its token comes after an #FF.
  std::uint8_t first;
  std::string_view words;
};

constexpr Keywords keyword_runs[] = {
    {false, 0x80,
     "AFTER AUTO BORDER CALL CAT CHAIN CLEAR CLG CLOSEIN CLOSEOUT CLS CONT DATA DEF DEFINT DEFREAL "
     "DEFSTR DEG DELETE DIM DRAW DRAWR EDIT ELSE END ENT ENV ERASE ERROR EVERY FOR GOSUB GOTO IF "
     "INK "
     "INPUT KEY LET LINE LIST LOAD LOCATE MEMORY MERGE MID$ MODE MOVE MOVER NEXT NEW ON - - - "
     "OPENIN "
     "OPENOUT ORIGIN OUT PAPER PEN PLOT PLOTR POKE PRINT - RAD RANDOMIZE READ RELEASE REM RENUM "
     "RESTORE RESUME RETURN RUN SAVE SOUND SPEED STOP SYMBOL TAG TAGOFF TROFF TRON WAIT WEND WHILE "
     "WIDTH WINDOW WRITE ZONE DI EI FILL GRAPHICS MASK FRAME CURSOR - ERL FN SPC STEP SWAP - - TAB "
     "THEN TO USING > = >= < <> <= + - * / ^ \\ AND MOD OR XOR NOT"},
    {true, 0x00,
     "ABS ASC ATN CHR$ CINT COS CREAL EXP FIX FRE INKEY INP INT JOY LEN LOG LOG10 LOWER$ PEEK "
     "REMAIN "
     "SGN SIN SPACE$ SQ SQR STR$ TAN UNT UPPER$ VAL"},
    {true, 0x40, "EOF ERR HIMEM INKEY$ PI RND TIME XPOS YPOS DERR"},
    {true, 0x71,
     "BIN$ DEC$ HEX$ INSTR LEFT$ MAX MIN POS RIGHT$ ROUND STRING$ TEST TESTR COPYCHR$ VPOS"},
};

namespace token {
constexpr std::uint8_t separator = 0x01;
constexpr std::uint8_t integer_variable = 0x02;
constexpr std::uint8_t string_variable = 0x03;
constexpr std::uint8_t real_variable = 0x04;
constexpr std::uint8_t plain_variable = 0x0D;
constexpr std::uint8_t zero = 0x0E;  // And the digits after it.
constexpr std::uint8_t byte = 0x19;
constexpr std::uint8_t word = 0x1A;
constexpr std::uint8_t binary = 0x1B;
constexpr std::uint8_t hexadecimal = 0x1C;
constexpr std::uint8_t line_number = 0x1E;
constexpr std::uint8_t real = 0x1F;
constexpr std::uint8_t on_break = 0xB3;
constexpr std::uint8_t on_error_goto = 0xB4;
constexpr std::uint8_t on_sound_queue = 0xB5;
constexpr std::uint8_t apostrophe = 0xC0;
constexpr std::uint8_t minus = 0xF5;
constexpr std::uint8_t function = 0xFF;
}  // namespace token

std::optional<Bytes> token_of(std::string_view word) {
  if (word == "-") {
    return Bytes{token::minus};
  }
  for (const Keywords& run : keyword_runs) {
    std::string_view words = run.words;
    for (std::uint8_t code = run.first; !words.empty(); ++code) {
      const std::string_view next = words.substr(0, words.find(' '));
      if (next == word) {
        return run.is_function ? Bytes{token::function, code} : Bytes{code};
      }
      words.remove_prefix(std::min(next.size() + 1, words.size()));
    }
  }
  return std::nullopt;
}

bool is_one_of(const std::string& word, std::string_view words) {
  return words.find(" " + word + " ") != std::string_view::npos;
}

class Tokeniser {
 public:
  explicit Tokeniser(std::string_view text) : rest_(text) {}

  BasicLine run() {
    take_while([](char letter) { return letter == ' ' || letter == '\t'; });
    const std::string number(take_while(is_digit));
    const long long value = number.size() <= 5 ? std::atoll(number.c_str()) : 0;
    if (value < 1 || value > 0xFFFF) {
      throw FormatError("a line of BASIC starts with a number from 1 to 65535");
    }
    take(rest_.starts_with(' ') ? 1 : 0);
    while (!rest_.empty()) {
      next();
    }
    return {static_cast<std::uint16_t>(value), std::move(tokens_)};
  }

 private:
  void next() {
    const char letter = rest_.front();
    if (is_letter(letter)) {
      word();
    } else if (is_digit(letter) || (letter == '.' && rest_.size() > 1 && is_digit(rest_[1]))) {
      decimal();
    } else if (letter == '&') {
      based();
    } else if (letter == '"') {
      copy(std::min(rest_.find('"', 1), rest_.size() - 1) + 1);
    } else if (letter == '\'') {
      tokens_.insert(tokens_.end(), {token::separator, token::apostrophe});
      take(1);
      copy(rest_.size());
    } else if (letter == '|') {
      copy(1);
      tokens_.push_back(0);
      put_name(upper_case(take_name()));
    } else {
      sign();
    }
  }

  void sign() {
    const char letter = rest_.front();
    wants_line_number_ = wants_line_number_ && (letter == ' ' || letter == ',' || letter == '-');
    for (const std::size_t length : {2, 1}) {
      if (const auto code = token_of(rest_.substr(0, length))) {
        put(*code);
        take(length);
        return;
      }
    }
    tokens_.push_back(letter == ':' ? token::separator : (letter == '\t' ? ' ' : letter));
    take(1);
  }

  void word() {
    const std::string ahead = upper_case(rest_);
    for (const auto& [phrase, code] :
         {std::pair("ON BREAK", token::on_break), std::pair("ON ERROR GOTO", token::on_error_goto),
          std::pair("ON SQ", token::on_sound_queue)}) {
      if (ahead.starts_with(phrase)) {
        tokens_.push_back(code);
        take(std::string_view(phrase).size());
        wants_line_number_ = code == token::on_error_goto;
        return;
      }
    }
    const std::string_view name = ahead.starts_with("FN") ? take(2) : take_name();
    const std::string upper = upper_case(name) + (rest_.starts_with('$') ? "$" : "");
    const std::optional<Bytes> code = token_of(upper);
    wants_line_number_ =
        is_one_of(upper, " AUTO DELETE EDIT ELSE GOSUB GOTO LIST RENUM RESTORE RESUME RUN THEN ");
    if (!code) {
      variable(name);
      return;
    }
    take(upper.size() - name.size());
    if (upper == "ELSE") {
      tokens_.push_back(token::separator);
    }
    put(*code);
    if (upper == "REM") {
      copy(rest_.size());
    } else if (is_one_of(upper, " DATA DEFINT DEFREAL DEFSTR ")) {
      copy_statement();
    }
  }

  void variable(std::string_view name) {
    const std::size_t type =
        rest_.empty() ? std::string_view::npos : std::string_view("%$!").find(rest_[0]);
    constexpr std::uint8_t typed[] = {token::integer_variable, token::string_variable,
                                      token::real_variable};
    const bool has_type = type != std::string_view::npos;
    take(has_type ? 1 : 0);
    // The word is where BASIC notes the variable's place once it has run.
    put_word(has_type ? typed[type] : token::plain_variable, 0);
    put_name(name);
  }

  void decimal() {
    // strtod would take `0x1` for a number too.
    const std::string number(rest_.substr(0, rest_.find_first_of("xX")));
    char* end = nullptr;
    const double value = std::strtod(number.c_str(), &end);
    const std::string_view written = take(static_cast<std::size_t>(end - number.c_str()));
    const bool is_whole = std::all_of(written.begin(), written.end(), is_digit);
    if (is_whole && wants_line_number_ && value <= 0xFFFF) {
      put_word(token::line_number, static_cast<int>(value));
    } else if (!is_whole || value > 0x7FFF) {
      put_real(value);
    } else if (value < 10) {
      tokens_.push_back(token::zero + static_cast<int>(value));
    } else if (value < 256) {
      tokens_.insert(tokens_.end(), {token::byte, static_cast<std::uint8_t>(value)});
    } else {
      put_word(token::word, static_cast<int>(value));
    }
  }

  // `&FF`, `&HFF` or `&X101`
  void based() {
    take(1);
    const char prefix = rest_.empty() ? '\0' : lower_case(rest_.front());
    take(prefix == 'x' || prefix == 'h' ? 1 : 0);
    const std::string_view allowed = prefix == 'x' ? "01" : "0123456789abcdefABCDEF";
    const std::string digits(take(rest_.find_first_not_of(allowed)));
    const long long value = std::strtoll(digits.c_str(), nullptr, prefix == 'x' ? 2 : 16);
    if (digits.empty() || value > 0xFFFF) {
      throw FormatError("a number after & is 0 to &FFFF");
    }
    put_word(prefix == 'x' ? token::binary : token::hexadecimal, static_cast<int>(value));
  }

  // A mantissa of 32 bits, whose top one is always set and so holds the sign, then the exponent.
  void put_real(double value) {
    int exponent = 0;
    auto mantissa = static_cast<std::uint64_t>(
        std::llround(std::ldexp(std::frexp(std::min(value, 1e300), &exponent), 32)));
    exponent += static_cast<int>(mantissa >> 32);
    if (exponent > 127) {
      throw FormatError("this number is too large for BASIC");
    }
    tokens_.push_back(token::real);
    mantissa &= 0x7FFFFFFF;
    for (int shift = 0; shift < 32; shift += 8) {
      tokens_.push_back(static_cast<std::uint8_t>(mantissa >> shift));
    }
    tokens_.push_back(value == 0 || exponent < -127 ? 0
                                                    : static_cast<std::uint8_t>(128 + exponent));
  }

  void copy_statement() {
    for (bool is_quoted = false; !rest_.empty() && (is_quoted || rest_.front() != ':'); copy(1)) {
      is_quoted = is_quoted != (rest_.front() == '"');
    }
  }

  void put(const Bytes& bytes) { tokens_.insert(tokens_.end(), bytes.begin(), bytes.end()); }
  void put_word(std::uint8_t kind, int value) {
    put({kind, static_cast<std::uint8_t>(value), static_cast<std::uint8_t>(value >> 8)});
  }
  void put_name(std::string_view name) {
    tokens_.insert(tokens_.end(), name.begin(), name.end());
    tokens_.back() |= 0x80;
  }
  void copy(std::size_t count) {
    const std::string_view text = take(count);
    tokens_.insert(tokens_.end(), text.begin(), text.end());
  }

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  std::string_view take_while(bool (*fits)(char)) {
    return take(static_cast<std::size_t>(std::find_if_not(rest_.begin(), rest_.end(), fits) -
                                         rest_.begin()));
  }
  std::string_view take_name() {
    return take_while(
        [](char letter) { return is_letter(letter) || is_digit(letter) || letter == '.'; });
  }

  std::string_view rest_;
  Bytes tokens_;
  bool wants_line_number_ = false;
};

}  // namespace

BasicLine tokenise(std::string_view text) {
  constexpr std::size_t longest_line = 255;
  if (text.size() > longest_line + text.find_first_not_of(" \t")) {
    throw FormatError("a line of BASIC has at most 255 characters");
  }
  return Tokeniser(text).run();
}

// Each line is its length, its number, its tokens and a zero. A length of zero ends the program.
Bytes join_lines(std::span<const BasicLine> lines, std::span<const std::uint16_t> hidden) {
  Bytes program;
  const auto set_word = [&](std::size_t offset, std::size_t value) {
    program[offset] = static_cast<std::uint8_t>(value);
    program[offset + 1] = static_cast<std::uint8_t>(value >> 8);
  };
  std::size_t last_listed = 0;
  for (const BasicLine& line : lines) {
    const std::size_t start = program.size();
    program.resize(start + 4);
    program.insert(program.end(), line.tokens.begin(), line.tokens.end());
    program.push_back(0);
    const bool is_hidden = std::count(hidden.begin(), hidden.end(), line.number) > 0;
    last_listed = is_hidden ? last_listed : start;
    set_word(start, program.size() - start);
    set_word(last_listed, program.size() - last_listed);
    // The first line has none before it to hide in, but LIST also skips line 0.
    set_word(start + 2, is_hidden && start == 0 ? 0 : line.number);
  }
  program.resize(program.size() + 2);
  return program;
}

}  // namespace byteyard::cpc
