#include "tests/bench/native/shapes.h"

#include "tests/bench/native/project.h"

namespace byteyard::bench {
namespace {

constexpr Shape all[] = {
    {"basm", "labels", "[[place<n>: jp place<far>\n]]"},
    {"basm", "locals", "[[place<n>:\n.again: djnz .again\n]]"},
    {"basm", "macros", "[[ macro put<n> x\n ld a,{x}\n endm\n]][[ put<far> <byte>\n]]"},
    {"basm", "functions",
     "[[ function get<n> x\n return {x}&7\n endfunction\n]][[ db get<far>(<n>)\n]]"},
    {"basm", "calls", " macro put x\n@here: dw @here-{x}\n endm\n[[ put <n>\n]]"},
    {"basm", "one-line", " dw 0[[,<n>]]\n"},
    {"basm", "name-errors", "[[place<n>: jp missing<n>\n]]"},
    {"basm", "syntax-errors", "[[place<n>: ld a,(<n>+\n]]"},

    {"bass", "labels", "arch snes.cpu\n[[place<n>:\njml place<far>\n]]"},
    {"bass", "locals", "arch snes.cpu\n[[function place<n> {\nagain:\nbne again\n}\n]]"},
    {"bass", "macros", "[[macro put<n>(x) {\ndw {x}\n}\n]][[put<far>(<n>)\n]]"},
    {"bass", "defines", "[[define item<n> = <n>\n]][[dw {item<far>}\n]]"},
    {"bass", "calls", "macro put(x) {\nhere{#}:\ndl here{#} + {x}\n}\n[[put(<n>)\n]]"},
    {"bass", "one-line", "dw 0[[,<n>]]\n"},
    {"bass", "name-errors", "arch snes.cpu\n[[place<n>:\njml missing<n>\n]]"},
    {"bass", "syntax-errors", "arch snes.cpu\n[[place<n>:\nlda (<n>+\n]]"},

    {"ez80", "labels", "[[place<n>: jp place<far>\n]]"},
    {"ez80", "locals", "[[place<n>:\n@again: djnz @again\n]]"},
    {"ez80", "macros", "[[ macro put<n> x\n ld a,x\n endmacro\n]][[ put<far> <byte>\n]]"},
    {"ez80", "calls", " macro put x\n@here: dl @here+x\n endmacro\n[[ put <n>\n]]"},
    {"ez80", "one-line", " dl 0[[,<n>]]\n"},
    {"ez80", "name-errors", "[[place<n>: jp missing<n>\n]]"},
    {"ez80", "syntax-errors", "[[place<n>: ld a,(<n>+\n]]"},

    {"bsimple", "globals", "[[var item<n>;\n]]main() {\n[[item<n> = item<far>;\n]]}\n"},
    {"bsimple", "locals", "main() {\n[[var item<n>;\n]][[item<n> = <byte>;\n]]}\n"},
    {"bsimple", "functions", "[[get<n>() { return get<far>(); }\n]]"},
    {"bsimple", "calls", "put(x) { return x; }\nmain() {\n[[put(<n>);\n]]}\n"},
    {"bsimple", "loops", "main(x) {\n[[while (x) { x = x - 1; }\n]]}\n"},
    {"bsimple", "strings", "var text;\nmain() {\n[[text = \"line <n>\";\n]]}\n"},
    {"bsimple", "name-errors", "[[get<n>() { return missing<n>; }\n]]"},
    {"bsimple", "syntax-errors", "[[get<n>() { return (<n> + ; }\n]]"},

    {"asb", "labels", ".def go /label l { &set_pc l; }\n[[place<n>: go place<far>\n]]"},
    {"asb", "registers",
     ".def put /reg r ''16, /reg s ''16 { &mov r, s; }\n"
     "[[.reg item<n> ''16\n]][[put item<n>, item<far>\n]]"},
    {"asb", "commands",
     ".reg a ''16\n[[.def put<n> /reg r ''16 { &add r, r, <n>; }\n]][[put<far> a\n]]"},
    {"asb", "calls",
     ".reg a ''16\n.def put /reg r ''16, /imm x ''16 { &add r, r, x; }\n[[put a, <byte>\n]]"},
    {"asb", "locals", ".def all {\n[[.var item<n> ''16\n]][[&mov item<n>, item<far>\n]]}\nall\n"},
    {"asb", "name-errors",
     ".def put /reg r ''16, /reg s ''16 { &mov r, s; }\n"
     "[[.reg item<n> ''16\n]][[put item<n>, missing<n>\n]]"},
    {"asb", "syntax-errors", "[[.reg item<n> ''(\n]]"},

    {"baslike", "labels", "[[DEF PLACE<n> JMP PLACE<far>\n]]"},
    {"baslike", "functions", "[[FNC GET<n> CAL GET<far> END\n]]"},
    {"baslike", "calls", "FNC PUT SET ARG0 END\n[[CAL PUT <<n>>\n]]"},
    {"baslike", "one-line", "[[ADD <n> ]]\n"},
    {"baslike", "name-errors", "[[DEF PLACE<n> JMP MISSING<n>\n]]"},
    {"baslike", "syntax-errors", "[[SUB <n>\n]]"},
};

}  // namespace

std::string Shape::source(int count) const {
  std::string text;
  std::string_view rest = pattern;
  for (auto open = rest.find("[["); open != std::string_view::npos; open = rest.find("[[")) {
    const std::size_t close = rest.find("]]", open);
    text += rest.substr(0, open);
    text += repeated(rest.substr(open + 2, close - open - 2), count);
    rest.remove_prefix(close + 2);
  }
  return text.append(rest);
}

std::span<const Shape> shapes() {
  return all;
}

}  // namespace byteyard::bench
