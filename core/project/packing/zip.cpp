#include "core/project/packing/zip.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "core/project/packing/zip_file.h"
#include "core/source/accents.h"
#include "core/source/text.h"

namespace byteyard::project {
namespace {

constexpr unsigned encrypted_flag = 1;
constexpr uLong stored_method = 0;

void require(bool is_sound) {
  if (!is_sound) {
    throw ProjectError("it is damaged, or packed in an unusual way");
  }
}

bool is_folder(std::string_view name) {
  return name.ends_with('/') || name.ends_with('\\');
}

bool is_litter(std::string name) {
  constexpr std::array litter = {"/__MACOSX/",  "/.git/",        "/.DS_Store/", "/Icon\r/",
                                 "/Thumbs.db/", "/desktop.ini/", "/._"};
  std::replace(name.begin(), name.end(), '\\', '/');
  const std::string enclosed = fmt::format("/{}/", name);
  return std::any_of(litter.begin(), litter.end(),
                     [&](const char* part) { return enclosed.find(part) != std::string::npos; });
}

// Many tools write UTF-8 without the flag that says so. Any other name is in code page 437.
std::string as_utf8(const std::string& name) {
  constexpr std::u16string_view upper_half =
      u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
      u"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
      u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
      u"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";
  if (is_utf8(name)) {
    return name;
  }
  std::string text;
  for (const char letter : name) {
    const auto code = static_cast<std::uint8_t>(letter);
    append_utf8(text, code < 0x80 ? code : upper_half[code - 0x80]);
  }
  return text;
}

void check_method(const std::string& name, const unz_file_info64& entry) {
  if ((entry.flag & encrypted_flag) != 0) {
    throw ProjectError("zips with a password are not supported");
  }
  const uLong method = entry.compression_method;
  if (method == stored_method || method == Z_DEFLATED) {
    return;
  }
  const std::map<uLong, std::string> names = {{1, "Shrink"}, {6, "Implode"}, {9, "Deflate64"},
                                              {12, "bzip2"}, {14, "LZMA"},   {93, "Zstandard"},
                                              {95, "XZ"},    {98, "PPMd"}};
  throw ProjectError(
      fmt::format("'{}' is packed in an unusual way, with {}; only deflate is supported", name,
                  names.contains(method) ? names.at(method) : fmt::format("method {}", method)));
}

std::string current_name(unzFile zip, std::size_t length) {
  std::string name(length, '\0');
  require(unzGetCurrentFileInfo64(zip, nullptr, name.data(), length, nullptr, 0, nullptr, 0) ==
          UNZ_OK);
  return as_utf8(name);
}

// An entry gets no more room than it declares. Closing it checks its checksum.
std::string current_content(unzFile zip, std::size_t size) {
  std::string content(size, '\0');
  require(unzOpenCurrentFile(zip) == UNZ_OK);
  const int count = unzReadCurrentFile(zip, content.data(), static_cast<unsigned>(size));
  require(unzCloseCurrentFile(zip) == UNZ_OK && count == static_cast<int>(size));
  return content;
}

template <typename Visit>
void visit_entries(ZipFile& zip, Visit visit) {
  for (int status = unzGoToFirstFile(zip.handle()); status != UNZ_END_OF_LIST_OF_FILE;
       status = unzGoToNextFile(zip.handle())) {
    unz_file_info64 entry{};
    require(status == UNZ_OK && zip.mend_current_entry() &&
            unzGetCurrentFileInfo64(zip.handle(), &entry, nullptr, 0, nullptr, 0, nullptr, 0) ==
                UNZ_OK);
    visit(current_name(zip.handle(), entry.size_filename), entry);
  }
}

}  // namespace

MemoryFiles read_zip(const std::string& path) {
  ZipFile zip(path);
  require(zip.handle() != nullptr);
  // The page's own zip lists no folder, and ends with the manifest. Each name in it is meant as it
  // is.
  std::set<std::string> names;
  bool has_folder = false;
  bool is_own = false;
  visit_entries(zip, [&](const std::string& name, const unz_file_info64& /*entry*/) {
    names.insert(name);
    has_folder = has_folder || is_folder(name);
    is_own = !has_folder && name == manifest_path;
  });

  MemoryFiles files;
  std::size_t count = 0;
  std::size_t total_size = 0;
  visit_entries(zip, [&](const std::string& name, const unz_file_info64& entry) {
    if (is_folder(name) || (!is_own && is_litter(name))) {
      return;
    }
    check_method(name, entry);
    // A project that is at the limits must still open with its manifest.
    constexpr std::size_t longest_manifest = 1 << 20;
    if (name != manifest_path || entry.uncompressed_size > longest_manifest || files.exists(name)) {
      total_size += std::min<ZPOS64_T>(entry.uncompressed_size, most_bytes + 1);
      check_size(++count, total_size);
    }
    const std::string composed = compose_accents(name);
    files.write(checked_path(is_own || names.contains(composed) ? name : composed),
                current_content(zip.handle(), entry.uncompressed_size));
  });
  return files;
}

}  // namespace byteyard::project
