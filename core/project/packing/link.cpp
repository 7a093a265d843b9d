#include "core/project/packing/link.h"

#define ZLIB_CONST
#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <new>

#include "core/project/packing/base64.h"
#include "core/project/packing/fields.h"
#include "core/source/text.h"

namespace byteyard::project {
namespace {

// A negative size asks zlib for DEFLATE with no header or checksum.
constexpr int raw_window_bits = -MAX_WBITS;

constexpr const char* damaged = "it is damaged; it may have been cut short when it was copied";

z_stream stream_over(std::string_view input) {
  z_stream stream{};
  stream.next_in = reinterpret_cast<const Bytef*>(input.data());
  stream.avail_in = static_cast<uInt>(input.size());
  return stream;
}

std::string deflated(std::string_view text) {
  z_stream stream = stream_over(text);
  if (deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, raw_window_bits, MAX_MEM_LEVEL,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
  std::string packed(deflateBound(&stream, stream.avail_in), '\0');
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

std::string inflated(std::string_view packed) {
  z_stream stream = stream_over(packed);
  int status = inflateInit2(&stream, raw_window_bits);
  std::string text;
  std::array<char, 1 << 16> slice{};
  while (status == Z_OK && text.size() <= most_link_bytes) {
    stream.next_out = reinterpret_cast<Bytef*>(slice.data());
    stream.avail_out = slice.size();
    status = inflate(&stream, Z_NO_FLUSH);
    text.append(slice.data(), slice.size() - stream.avail_out);
  }
  inflateEnd(&stream);
  if (text.size() > most_link_bytes) {
    throw ProjectError(fmt::format("it unpacks to more than {} MiB", most_link_bytes >> 20));
  }
  if (status != Z_STREAM_END) {
    throw ProjectError(damaged);
  }
  return text;
}

// Mail and chat tools escape characters that need no escape.
std::string without_percent_escapes(std::string_view text) {
  std::string plain;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char* digits = text.data() + index + 1;
    unsigned char code = 0;
    if (text[index] == '%' && index + 2 < text.size() &&
        std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2) {
      plain += static_cast<char>(code);
      index += 2;
    } else {
      plain += text[index];
    }
  }
  return plain;
}

// A link that is copied from a sentence brings along the full stop or bracket after it.
std::string without_punctuation(std::string text) {
  const auto last = std::find_if(text.rbegin(), text.rend(), [](char letter) {
    return is_letter(letter) || is_digit(letter) ||
           std::string_view("-_+/").find(letter) != std::string_view::npos;
  });
  text.erase(last.base(), text.end());
  return text;
}

}  // namespace

std::string encode_link(const Project& project) {
  const std::string json = write_link_fields(project);
  if (json.size() > most_link_bytes) {
    throw ProjectError(fmt::format("a link holds at most {} MiB", most_link_bytes >> 20));
  }
  return std::string(link_mark) + to_base64_url(deflated(json));
}

Project decode_link(std::string_view link) {
  const std::size_t mark = link.find(link_mark);
  if (mark == std::string_view::npos) {
    throw ProjectError(fmt::format("only a link with '{}' holds a project", link_mark));
  }
  const std::string_view rest = link.substr(mark + link_mark.size());
  const auto packed =
      from_base64(without_punctuation(without_percent_escapes(rest.substr(0, rest.find('&')))));
  if (!packed) {
    throw ProjectError(damaged);
  }
  return read_link_fields(inflated(*packed));
}

}  // namespace byteyard::project
