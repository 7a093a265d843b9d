#include "emu/agon/vdp/command_length.h"

#include <initializer_list>

#include "emu/agon/vdp/reader.h"

namespace byteyard::emu::agon {
namespace {

namespace option = buffered_option;

// A command and the bytes that follow it. One that is not listed has none.
struct Fixed {
  Byte command;
  Byte arguments;
};

void skip_fixed(Reader& in, Byte command, std::initializer_list<Fixed> table) {
  for (const Fixed& row : table) {
    if (row.command == command) {
      in.skip(row.arguments);
    }
  }
}

void skip_place(Reader& in, Byte options) {
  in.skip(2);
  in.offset((options & option::advanced_offsets) != 0);
}

void skip_sample_command(Reader& in) {
  const Byte command = in.byte();
  if (command == 0) {
    in.skip(in.triple());
  } else if (command == 2) {
    in.skip(2);
    in.skip((in.byte() & 8) != 0 ? 2 : 0);
  } else {
    skip_fixed(in, command, {{3, 2}, {4, 4}, {5, 3}, {6, 5}, {7, 3}, {8, 5}, {16, 2}});
  }
}

void skip_audio(Reader& in) {
  in.skip(1);
  switch (const Byte command = in.byte()) {
    case 4: in.skip(in.byte() == 8 ? 2 : 0); break;
    case 5: skip_sample_command(in); break;
    case 6: {
      const Byte type = in.byte();
      in.skip(type == 1 ? 7 : 0);
      for (int phase = 0; type == 2 && phase < 3; ++phase) {
        in.skip(in.byte() * 3);
      }
      break;
    }
    case 7: in.skip(in.byte() == 1 ? in.byte() * 4 + 3 : 0); break;
    case 14: in.skip(in.byte() >= 0x80 ? 2 : 1); break;
    default: skip_fixed(in, command, {{0, 5}, {2, 1}, {3, 2}, {11, 3}, {12, 3}, {13, 2}}); break;
  }
}

void skip_adjustment(Reader& in) {
  const Byte options = in.byte();
  const bool is_advanced = (options & option::advanced_offsets) != 0;
  in.offset(is_advanced);
  Long count = 1;
  if ((options & (option::many_targets | option::many_operands)) != 0) {
    count = is_advanced ? in.triple() : in.word();
  }
  if ((options & option::operation) < 2) {
    return;
  }
  if ((options & option::operand_in_buffer) != 0) {
    skip_place(in, options);
  } else {
    in.skip((options & option::many_operands) != 0 ? count : 1);
  }
}

void skip_condition(Reader& in) {
  const Byte options = in.byte();
  if ((options & option::tests_variable) != 0) {
    in.skip(2);
  } else {
    skip_place(in, options);
  }
  if ((options & option::operation) < 2) {
    return;
  }
  if ((options & option::operand_in_buffer) != 0) {
    skip_place(in, options);
  } else {
    in.skip((options & option::tests_words) != 0 ? 2 : 1);
  }
}

// A format byte, then the numbers or the place that holds them.
void skip_numbers(Reader& in, Byte options, int count) {
  const int size = in.byte() >= 0x80 ? 2 : 4;
  if ((options & option::operand_in_buffer) != 0) {
    skip_place(in, options);
  } else {
    in.skip(count * size);
  }
}

void skip_affine_transform(Reader& in, int dimensions) {
  constexpr Byte separate_formats = 0x40;
  const Byte options = in.byte();
  const int operation = options & option::operation;
  int count = dimensions;
  if (operation < 2 || operation > 12) {
    return;
  }
  if (operation == 4 || (operation < 4 && dimensions == 2)) {
    count = 1;
  } else if (operation == 11) {
    count = dimensions * (dimensions + 1);
  } else if (operation == 12) {
    in.skip(2);
    count = 2;
  }
  const int formats = (options & separate_formats) != 0 ? count : 1;
  for (int format = 0; format < formats; ++format) {
    skip_numbers(in, options, count / formats);
  }
}

void skip_matrix(Reader& in) {
  const Byte options = in.byte();
  const Byte operation = options & option::operation;
  const int rows = in.byte();
  const int columns = in.byte();
  skip_fixed(in, operation,
             {{1, 4}, {4, 4}, {5, 4}, {6, 4}, {7, 2}, {8, 4}, {9, 3}, {10, 3}, {11, 3}, {12, 3}});
  if (operation <= 3 || operation == 7) {
    skip_numbers(in, options, operation == 0 ? rows * columns : 1);
  }
}

void skip_data_transform(Reader& in) {
  const Byte options = in.byte();
  in.skip(5);
  for (const int argument : {1, 2, 4, 8}) {
    if ((options & argument) == 0) {
      continue;
    }
    if ((options & option::operand_in_buffer) != 0) {
      skip_place(in, options);
    } else if (argument == 2) {
      in.offset((options & option::advanced_offsets) != 0);
    } else {
      in.skip(argument == 1 ? 1 : 2);
    }
  }
}

void skip_buffered(Reader& in) {
  in.skip(2);
  switch (const Byte command = in.byte()) {
    case 0: in.skip(in.word()); break;
    case 5: skip_adjustment(in); break;
    case 6:
    case 8: skip_condition(in); break;
    case 9:
    case 11: in.offset(true); break;
    case 10:
    case 12:
      in.offset(true);
      skip_condition(in);
      break;
    case 16:
    case 19: in.skip(2); [[fallthrough]];
    case 13:
    case 21:
    case 25:
    case 26: in.list(); break;
    case 24: {
      const Byte options = in.byte();
      in.skip(((options & 3) == 3 ? 2 : 0) + ((options & 4) != 0 ? 2 : 0));
      break;
    }
    case 32: skip_affine_transform(in, 2); break;
    case 33: skip_affine_transform(in, 3); break;
    case 34: skip_matrix(in); break;
    case 40: in.skip((in.byte() & 2) != 0 ? 8 : 4); break;
    case 41: skip_data_transform(in); break;
    case 48: {
      const Byte options = in.byte();
      in.offset((options & option::advanced_offsets) != 0);
      const int default_size = (options & option::tests_words) != 0 ? 2 : 1;
      in.skip(2 + ((options & 0x40) != 0 ? default_size : 0));
      break;
    }
    case 72: {
      const Byte options = in.byte();
      const int bits = (options & 7) == 0 ? 8 : options & 7;
      in.skip(2 + ((options & 0x08) != 0 ? 2 : 0) + ((options & 0x10) != 0 ? 2 : 1 << bits));
      break;
    }
    default:
      skip_fixed(in, command,
                 {{3, 2},
                  {15, 2},
                  {17, 4},
                  {18, 4},
                  {20, 6},
                  {22, 2},
                  {64, 2},
                  {65, 2},
                  {80, 2},
                  {81, 2}});
      break;
  }
}

void skip_system(Reader& in) {
  switch (const Byte command = in.byte()) {
    case 0x85: skip_audio(in); break;
    case 0x87: in.skip(in.byte() == 1 ? 6 : 0); break;
    case 0x89:
      skip_fixed(in, in.byte(), {{3, 2}, {4, 4}, {5, 8}, {6, 1}, {7, 1}, {8, 1}, {9, 2}, {10, 3}});
      break;
    case 0x95: skip_fixed(in, in.byte(), {{0, 3}, {1, 6}, {2, 5}, {3, 2}, {4, 2}, {5, 2}}); break;
    case 0xA0: skip_buffered(in); break;
    case 0xC2:
      skip_fixed(in, in.byte(),
                 {{0, 4},
                  {1, 66},
                  {6, 8},
                  {7, 1},
                  {16, 4},
                  {17, 5},
                  {23, 1},
                  {24, 4},
                  {26, 5},
                  {28, 1},
                  {29, 1},
                  {30, 1}});
      break;
    case 0xC4: skip_fixed(in, in.byte(), {{0, 2}, {1, 2}, {2, 6}, {3, 2}}); break;
    case 0xC8: skip_fixed(in, in.byte(), {{0, 1}, {1, 1}, {2, 1}, {5, 1}}); break;
    default:
      skip_fixed(in, command, {{0x0A, 1}, {0x0B, 1}, {0x80, 1}, {0x81, 1}, {0x83, 4}, {0x84, 4},
                               {0x88, 5}, {0x8A, 1}, {0x8B, 1}, {0x8C, 4}, {0x90, 9}, {0x92, 3},
                               {0x93, 4}, {0x94, 1}, {0x96, 3}, {0x98, 1}, {0x99, 1}, {0x9B, 2},
                               {0xC0, 1}, {0xC1, 1}, {0xF2, 1}, {0xF8, 4}, {0xF9, 2}, {0xFE, 1}});
      break;
  }
}

// With a height of 0, both ways to make a bitmap capture the screen instead.
void skip_bitmap(Reader& in) {
  const Byte command = in.byte();
  if (command == 1 || command == 0x21) {
    const std::uint64_t width = in.word();
    const Word height = in.word();
    in.skip(command == 1 ? width * height * 4 : std::min<Word>(height, 1));
    return;
  }
  skip_fixed(in, command,
             {{0, 1},
              {2, 8},
              {3, 4},
              {4, 1},
              {6, 1},
              {7, 1},
              {10, 1},
              {13, 4},
              {14, 4},
              {18, 1},
              {21, 1},
              {0x20, 2},
              {0x26, 2},
              {0x35, 2},
              {0x40, 2}});
}

void skip_extended(Reader& in) {
  const Byte command = in.byte();
  if (command == 0) {
    skip_system(in);
  } else if (command == 27) {
    skip_bitmap(in);
  } else if (command >= ' ') {
    in.skip(8);
  } else {
    skip_fixed(in, command, {{1, 1}, {6, 8}, {7, 3}, {16, 2}, {23, 1}});
  }
}

}  // namespace

std::uint64_t command_length(ByteSpan bytes) {
  Reader in(bytes);
  const Byte command = in.byte();
  if (command == 23) {
    skip_extended(in);
  } else if (command < ' ') {
    skip_fixed(in, command,
               {{1, 1},
                {17, 1},
                {18, 2},
                {19, 5},
                {22, 1},
                {24, 8},
                {25, 5},
                {27, 1},
                {28, 4},
                {29, 4},
                {31, 2}});
  }
  return in.length();
}

}  // namespace byteyard::emu::agon
